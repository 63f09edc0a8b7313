defmodule Shop.Cart do
  @moduledoc """
  A shopping cart: a map from product to quantity.
  """

  defstruct items: %{}, coupon: nil

  @type t :: %__MODULE__{items: %{String.t() => pos_integer}, coupon: String.t() | nil}

  def add(%__MODULE__{} = cart, product, quantity \\ 1) when quantity > 0 do
    %{cart | items: Map.update(cart.items, product, quantity, &(&1 + quantity))}
  end

  def empty?(cart), do: length(Map.keys(cart.items)) == 0

  def total(cart, prices) do
    cart.items
    |> Enum.map(fn {product, quantity} -> prices[product] * quantity end)
    |> Enum.sum()
    |> discount(cart.coupon)
  end

  defp discount(amount, nil), do: amount

  defp discount(amount, coupon) do
    case Regex.run(~r/^SAVE(\d+)$/, coupon) do
      [_, percent] -> div(amount * (100 - String.to_integer(percent)), 100)
      nil -> raise ArgumentError, "unknown coupon #{inspect(coupon)}"
    end
  end
end
