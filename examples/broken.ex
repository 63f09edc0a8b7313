# Two mistakes, on purpose. The outline still has all three functions.
defmodule Shop.Receipt do
  def line(product, quantity) do
    Enum.join([product, quantity], " x "
  end

  def footer(total) do
    if total > 100 do
      "Free delivery"
  end

  def title, do: "Receipt"
end
