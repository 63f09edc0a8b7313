package dev.holly.parser;

import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SyntaxNode;
import java.util.List;

/**
 * The immutable result of checking one tree as a whole, from which the next version's can be made
 * without looking again at what the two trees share. {@link UniqueNames} makes one.
 */
public interface Validation {
  /** Returns the problems found. */
  List<Diagnostic> diagnostics();

  /** Checks any other tree of the language. The result must not depend on this one's tree. */
  Validation next(SyntaxNode root);
}
