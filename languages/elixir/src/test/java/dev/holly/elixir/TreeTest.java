package dev.holly.elixir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.MarkedSource;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Symbol;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextEdit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTest {
  private static final Language ELIXIR = new ElixirLanguage();

  private static Expression expression(String text) {
    return new Block(Document.parse(ELIXIR, text).root()).expressions().get(0);
  }

  private static List<String> texts(List<Expression> expressions) {
    return expressions.stream().map(expression -> expression.syntax().text()).toList();
  }

  @Test
  void interpolationsAndClausesAreSubtrees() {
    MarkedSource.parse(ELIXIR, "\"a#{b + 1}\"")
        .hasShape("(STRING \" a (INTERPOLATION #{ (BINARY b + 1) }) \")");
    MarkedSource.parse(ELIXIR, "fn a -> b\nc\nd, e -> f end")
        .hasShape("(FUNCTION fn (CLAUSE a -> b c) (CLAUSE d , e -> f) end)");
  }

  @Test
  void viewsWorkOnHalfTypedCode() {
    Expression.Call call = (Expression.Call) expression("Enum.map(xs, k: 1 +");
    assertEquals("map", ((Expression.Dot) call.target()).name().syntax().text());
    assertEquals(List.of("xs", "k: 1 +"), texts(call.arguments()));
    Expression value = ((Expression.Pair) call.arguments().get(1)).value().orElseThrow();
    assertInstanceOf(Expression.Missing.class, ((Expression.Binary) value).right());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fn a, b when c -> d; e end", "fn (a, b) when c -> d; e end"})
  void aClauseHasPatternsAGuardAndABody(String text) {
    Clause clause = ((Expression.Fn) expression(text)).clauses().get(0);
    assertEquals(List.of("a", "b"), texts(clause.patterns()));
    assertEquals("c", clause.guard().orElseThrow().syntax().text());
    assertEquals(List.of("d", "e"), texts(clause.body()));
  }

  @Test
  void anUpdateHasABaseAndEntries() {
    Expression.MapLiteral map = (Expression.MapLiteral) expression("%A.B{a | b => 1, c: 2}");
    assertEquals("A.B", map.structName().orElseThrow().syntax().text());
    assertEquals("a", map.base().orElseThrow().syntax().text());
    assertEquals(List.of("b => 1", "c: 2"), texts(map.entries()));
  }

  @Test
  void theOutlineNamesDefinitions() {
    String text =
        "defimpl P, for: A do\n@type t :: 1\ndef f(a) when a, do: 1\ndefmacrop a <> b, do: 1\ntype x\nend";
    Symbol module = Document.parse(ELIXIR, text).outline().get(0);
    assertEquals("P for A", module.name() + module.detail());
    assertEquals(
        List.of("type t", "function f(a)", "macro <>"),
        module.children().stream()
            .map(child -> child.kind() + " " + child.name() + child.detail())
            .toList());
  }

  @Test
  void theQuotedAstPrintsAsElixirWithPositions() {
    Term term = Quoted.of(Document.parse(ELIXIR, "\"😀\" <>\n  f(k: :\"a b\")").root());
    assertEquals(
        "{:<>, [line: 1, column: 5], [\"😀\", {:f, [line: 2, column: 3], [[k: :\"a b\"]]}]}",
        term.toString());
    assertThrows(
        IllegalArgumentException.class, () -> Quoted.of(Document.parse(ELIXIR, "f(").root()));
  }

  @Test
  void untouchedFunctionsAreTheSameObjectsAfterAnEdit() {
    for (String typed : List.of("x", "(", "\n", "do ")) {
      String text = new ElixirPropertiesTest().repeated(50);
      int at = text.indexOf("x |>", text.length() / 2);
      Document before = Document.parse(ELIXIR, text);
      List<Expression> old = statements(before);
      List<Expression> now = statements(before.edit(TextEdit.insert(at, typed)));
      assertEquals(100, now.size());
      for (int i = 0; i < old.size(); i++) {
        SyntaxNode statement = old.get(i).syntax();
        boolean edited = statement.start() < at && at < statement.end();
        assertEquals(
            !edited, statement.green() == now.get(i).syntax().green(), typed + " " + statement);
      }
    }
  }

  private static List<Expression> statements(Document document) {
    return ((Expression.Call) new Block(document.root()).expressions().get(0))
        .block()
        .orElseThrow()
        .expressions();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", ")", ";", "\\"})
  void anEditThatBreaksOneFunctionIsLocal(String typed) {
    String text = new ElixirPropertiesTest().repeated(2000);
    Document edited =
        Document.parse(ELIXIR, text).edit(TextEdit.insert(text.indexOf("ts \\"), typed));
    assertTrue(edited.hasErrors());
    Promises.checkLocal(edited, 5000);
  }

  @Test
  void anEditInALongHeredocIsLocal() {
    String text = "@doc \"\"\"\n" + "A line of text.\n".repeat(50_000) + "\"\"\"\n";
    Promises.checkLocal(
        Document.parse(ELIXIR, text).edit(TextEdit.insert(text.length() / 2, "x")), 5000);
  }
}
