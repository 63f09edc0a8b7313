package dev.holly.elixir;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.holly.fuzz.LanguageProperties;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.SyntaxNode;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ElixirPropertiesTest implements LanguageProperties {
  static final List<String> FRAGMENTS =
      List.of(
          " do",
          "do",
          "end",
          "\nend\n",
          "fn ",
          " -> ",
          "else",
          "\"\"\"\n",
          "\"\"\"",
          "#{",
          "}",
          "~s(",
          "~S\"",
          "%{",
          "%A{",
          "<<",
          ">>",
          "|",
          " |> ",
          ".",
          "..",
          "...",
          "//",
          "@",
          "&",
          " -",
          "not in",
          " when ",
          "key: ",
          "=>",
          ";",
          "\\\n",
          "?",
          "(",
          ")",
          "[",
          "]",
          ",",
          "\"",
          "'",
          ":",
          "def f(a) ");

  @Override
  public Language language() {
    return Languages.byName("elixir");
  }

  @Override
  public List<String> samples() {
    RandomElixir generator = new RandomElixir(1);
    String generated =
        Stream.generate(generator::next)
            .filter(text -> !Document.parse(language(), "(" + text + "\n)").hasErrors())
            .limit(40)
            .collect(Collectors.joining("\n)\n(", "(", "\n)"));
    return List.of(repeated(6), generated);
  }

  @Override
  public List<String> fragments() {
    return FRAGMENTS;
  }

  @Override
  public String repeated(int parts) {
    String part =
        """
          @doc \"""
          Adds #{inspect(:one)}.
          \"""
          def add(x, opts \\\\ []) when is_list(opts) do
            case Enum.map([x, 2], fn n -> n * 2 end) do
              [first | _] = all when first > 0 ->
                log "got #{first}", level: :info
                %{total: Enum.sum(all), name: ~r/a+/i}

              _ ->
                x |> to_string() |> String.trim()
            end
          end

        """;
    return "defmodule Sample do\n" + part.repeat(parts) + "end\n";
  }

  /** Valid text always converts, and the views work on any text. */
  @Property(seed = "5", tries = 3000)
  void viewsAndConversionAreTotal(@ForAll long seed) throws ReflectiveOperationException {
    Document document = Document.parse(language(), new RandomElixir(seed).next());
    if (!document.hasErrors()) {
      assertFalse(Quoted.of(document.root()).toString().isEmpty());
    }
    for (SyntaxNode node : document.root().descendants().toList()) {
      Object view =
          node.kind() == ElixirKind.CLAUSE ? new Clause(node) : Expression.of(node).orElse(null);
      for (Method method : view == null ? new Method[0] : view.getClass().getMethods()) {
        if (method.getParameterCount() == 0 && method.getDeclaringClass() == view.getClass()) {
          assertNotNull(method.invoke(view));
        }
      }
    }
  }
}
