package dev.holly.elixir;

import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.function.Function;

/** Finds the parts of nodes for the typed views. */
final class Views {
  private Views() {}

  /**
   * Returns the expression in a fixed place. Past the nesting limit, skipped text has that place.
   */
  static Expression part(SyntaxNode node, int index) {
    List<SyntaxNode> parts = node.significantChildren();
    SyntaxNode part = index < parts.size() ? parts.get(index) : node.lastChild().orElse(node);
    return Expression.of(part)
        .filter(found -> index < parts.size())
        .orElse(new Expression.Missing(part));
  }

  static List<Expression> expressions(SyntaxNode node) {
    return node.children().stream().flatMap(child -> Expression.of(child).stream()).toList();
  }

  static <T> List<T> children(SyntaxNode node, ElixirKind kind, Function<SyntaxNode, T> view) {
    return node.children(kind).stream().map(view).toList();
  }

  /** Tells {@code ..} and {@code ...} as operators from the same tokens standing alone. */
  static boolean isOperator(SyntaxNode token) {
    SyntaxNode parent = token.parent().orElse(token);
    int place = parent.kind() == ElixirKind.BINARY ? 1 : parent.kind() == ElixirKind.UNARY ? 0 : -1;
    return place >= 0 && parent.significantChildren().get(place).equals(token);
  }
}
