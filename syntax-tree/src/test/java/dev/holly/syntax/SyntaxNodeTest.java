package dev.holly.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.holly.syntax.internal.Chunk;
import dev.holly.syntax.internal.Green;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SyntaxNodeTest {
  private enum Kind implements SyntaxKind {
    NODE(Category.NODE),
    WORD(Category.NAME),
    SPACE(Category.WHITESPACE),
    COMMENT(Category.COMMENT);

    private final Category category;

    Kind(Category category) {
      this.category = category;
    }

    @Override
    public Category category() {
      return category;
    }
  }

  private static Green token(String text) {
    return (Green)
        GreenNode.token(
            text.isBlank() ? Kind.SPACE : text.startsWith("#") ? Kind.COMMENT : Kind.WORD, text);
  }

  private static Green node(Green... children) {
    return (Green) GreenNode.node(Kind.NODE, List.of(children));
  }

  private static Green chunk(Green... children) {
    return new Chunk(children);
  }

  private static List<String> texts(Stream<SyntaxNode> nodes) {
    return nodes.map(SyntaxNode::text).toList();
  }

  private final Green inner = node(token("b"), token(" "), token("cc"));
  private final SyntaxNode root =
      SyntaxNode.root(node(chunk(chunk(token("a"), inner), chunk(token("d"))), token("e")));

  @Test
  void chunksShowNowhere() {
    Green flat = node(token("a"), inner, token("d"), token("e"));
    assertEquals(flat, root.green());
    assertEquals(flat.hashCode(), root.green().hashCode());
    assertEquals(SyntaxNode.root(flat).dump(), root.dump());
    assertEquals(List.of("a", "b cc", "d", "e"), texts(root.children().stream()));
    assertEquals(List.of("a", "b cc", "b", " ", "cc", "d", "e"), texts(root.descendants()));
    assertNotEquals(
        node(token("a"), node(token("b"), token(" ")), token("cc"), token("d"), token("e")), flat);
  }

  @Test
  void navigationCrossesChunksBothWays() {
    SyntaxNode d = root.tokenAt(5).orElseThrow();
    assertEquals(root, d.parent().orElseThrow());
    assertEquals("b cc", d.previousSibling().orElseThrow().text());
    assertEquals(new TextRange(3, 5), d.previousToken().orElseThrow().range());
    assertEquals(root.lastChild(), d.nextSibling());
    assertEquals(d, d.previousToken().orElseThrow().nextToken().orElseThrow());
    assertEquals(List.of("b cc", "ab ccde"), texts(root.tokenAt(4).orElseThrow().ancestors()));
  }

  @Test
  void aRangeFindsTheDeepestNodeAroundIt() {
    assertEquals("b cc", root.covering(new TextRange(1, 4)).text());
    assertEquals(root, root.covering(new TextRange(0, 2)));
    assertEquals("e", root.tokenAt(7).orElseThrow().text());
    assertEquals(Optional.empty(), root.tokenAt(8));
  }

  @Test
  void aCursorAndAVisitorSeeTheSameNodes() {
    List<SyntaxNode> byCursor = new ArrayList<>();
    for (TreeCursor cursor = root.cursor(); cursor.next(); ) {
      byCursor.add(cursor.node());
    }
    List<SyntaxNode> byVisitor = new ArrayList<>();
    root.accept(byVisitor::add);
    assertEquals(root.descendants().toList(), byCursor);
    assertEquals(byCursor, byVisitor.subList(1, byVisitor.size()));
  }

  @Test
  void aReplacementSharesTheRest() {
    SyntaxNode changed = root.tokenAt(5).orElseThrow().replaceWith(token("DD"));
    assertEquals("ab ccDDe", changed.text());
    assertSame(inner, changed.children().get(1).green());
    assertEquals("ab ccde", root.text());
  }

  @Test
  void commentsBelongToTheNodeBesideThem() {
    Green[] tokens =
        Stream.of("a", " ", "#1", "\n", "#2", "\n", "b", "\n", "#3", "\n\n", "c")
            .map(SyntaxNodeTest::token)
            .toArray(Green[]::new);
    List<SyntaxNode> words = SyntaxNode.root(node(tokens)).significantChildren();
    assertEquals("#1", words.get(0).trailingComment().orElseThrow().text());
    assertEquals(List.of("#2"), texts(words.get(1).leadingComments().stream()));
    assertEquals(Optional.empty(), words.get(1).trailingComment());
    assertEquals(List.of(), words.get(2).leadingComments());
  }

  @Test
  void aVeryDeepTreeNeedsNoStack() {
    Green a = token("x");
    Green b = token("x");
    for (int i = 0; i < 100_000; i++) {
      a = node(a, token("y"));
      b = node(b, token("y"));
    }
    assertEquals(a, b);
    assertEquals(a.hashCode(), b.hashCode());
    SyntaxNode leaf = SyntaxNode.root(a).tokenAt(0).orElseThrow();
    assertEquals(100_000, leaf.ancestors().count());
    assertEquals("z" + "y".repeat(100_000), leaf.replaceWith(token("z")).text());
  }
}
