package dev.holly.refactor;

import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.regex.Pattern;

/** A condition on a node: on a whole match, or on what a hole captures. */
@FunctionalInterface
public interface Constraint {
  /** Returns whether a node meets the condition. */
  boolean test(SyntaxNode node);

  /** Holds for a node of one of these kinds. */
  static Constraint kind(SyntaxKind... kinds) {
    List<SyntaxKind> wanted = List.of(kinds);
    return node -> wanted.contains(node.kind());
  }

  /** Holds for a node whose whole text matches a regular expression. */
  static Constraint text(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
    return node -> pattern.matcher(node.text()).matches();
  }

  /** Holds for a node with an ancestor that meets a condition, such as a {@link CodePattern}. */
  static Constraint inside(Constraint ancestor) {
    return node -> node.ancestors().anyMatch(ancestor::test);
  }

  /** Holds for a node with a descendant that meets a condition. */
  static Constraint has(Constraint descendant) {
    return node -> node.descendants().anyMatch(descendant::test);
  }

  /** Holds where another condition does not. */
  static Constraint not(Constraint other) {
    return node -> !other.test(node);
  }
}
