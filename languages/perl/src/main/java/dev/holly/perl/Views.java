package dev.holly.perl;

import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.Optional;

/** What the typed views share. */
final class Views {
  private Views() {}

  /** Returns the children that are expressions. */
  static List<Expression> expressions(SyntaxNode node) {
    return node.significantChildren().stream()
        .flatMap(child -> Expression.of(child).stream())
        .toList();
  }

  /** Returns a child that the grammar always fills with an expression. */
  static Expression part(SyntaxNode node, int index) {
    List<SyntaxNode> children = node.significantChildren();
    return index < children.size()
        ? Expression.of(children.get(index)).orElse(new Expression.Missing(children.get(index)))
        : new Expression.Missing(node);
  }

  static List<Statement> statements(SyntaxNode node) {
    return node.significantChildren().stream()
        .flatMap(child -> Statement.of(child).stream())
        .toList();
  }

  static Optional<SyntaxNode> child(SyntaxNode node, PerlKind kind) {
    return node.child(kind).filter(child -> !child.isMissing());
  }

  static Optional<String> text(SyntaxNode node, PerlKind kind) {
    return child(node, kind).map(SyntaxNode::text);
  }

  static Optional<Block> block(SyntaxNode node) {
    return child(node, PerlKind.BLOCK).map(Block::new);
  }

  static SyntaxNode first(SyntaxNode node) {
    return node.significantChildren().get(0);
  }

  static List<Expression> inside(SyntaxNode node, PerlKind kind) {
    return child(node, kind).map(Views::expressions).orElse(List.of());
  }

  static List<String> attributes(SyntaxNode node) {
    return child(node, PerlKind.ATTRIBUTES).stream()
        .flatMap(list -> list.children(PerlKind.ATTRIBUTE).stream())
        .map(SyntaxNode::text)
        .toList();
  }
}
