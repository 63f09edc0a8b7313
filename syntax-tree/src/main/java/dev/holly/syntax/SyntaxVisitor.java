package dev.holly.syntax;

/** Receives the tokens and nodes of a subtree from {@link SyntaxNode#accept}. */
@FunctionalInterface
public interface SyntaxVisitor {
  /** Called before a node's children. Returns whether to visit them. */
  boolean enter(SyntaxNode node);

  /** Called after a node's children, whether or not they were visited. */
  default void leave(SyntaxNode node) {}
}
