package dev.holly.parser;

import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.function.Function;

/**
 * The immutable result of checking one tree as a whole, from which the next version's can be made
 * without looking again at what the two trees share. {@link UniqueNames} makes one.
 */
public interface Validation {
  /** Returns the problems found. */
  List<Diagnostic> diagnostics();

  /** Checks any other tree of the language. The result must not depend on this one's tree. */
  Validation next(SyntaxNode root);

  /**
   * Returns a validation that checks each version from scratch, and so adds to each edit's cost.
   */
  static Validation of(SyntaxNode root, Function<SyntaxNode, List<Diagnostic>> check) {
    List<Diagnostic> found = List.copyOf(check.apply(root));
    return new Validation() {
      @Override
      public List<Diagnostic> diagnostics() {
        return found;
      }

      @Override
      public Validation next(SyntaxNode later) {
        return of(later, check);
      }
    };
  }
}
