package dev.holly.parser;

import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.Optional;

/**
 * A language that Holly can parse. Implementations are immutable, have a public constructor without
 * arguments, and are listed in {@code META-INF/services/dev.holly.parser.Language}.
 */
public interface Language {
  /** Returns the lower-case name, such as {@code elixir}. */
  String name();

  /** Returns the file extensions, in lower case and without the dot. */
  List<String> extensions();

  /** Returns the grammar. */
  Grammar grammar();

  /** Returns the programs whose name in a {@code #!} line marks a file as this language. */
  default List<String> interpreters() {
    return List.of();
  }

  /** Returns whether a file that is not valid UTF-8 is to be read as Latin-1. */
  default boolean allowsLatin1() {
    return false;
  }

  /**
   * Returns whether a line gets at most one error. That suits languages with short lines, where a
   * second error on one is nearly always an echo of the first.
   */
  default boolean reportsOncePerLine() {
    return false;
  }

  /** Returns the definitions in a tree, which may have errors. */
  default List<Symbol> outline(SyntaxNode root) {
    return List.of();
  }

  /**
   * Returns the problems that no single rule can see, such as a repeated key. A document calls this
   * once for each version whose diagnostics are asked for, so its cost adds to each edit, unless
   * {@link #validation} is overridden too.
   */
  default List<Diagnostic> validate(SyntaxNode root) {
    return List.of();
  }

  /**
   * Returns what {@link #validate} does, in a form that can build on it for the next version. By
   * default each version is validated from scratch.
   */
  default Validation validation(SyntaxNode root) {
    List<Diagnostic> found = validate(root);
    return new Validation() {
      @Override
      public List<Diagnostic> diagnostics() {
        return found;
      }

      @Override
      public Validation next(SyntaxNode later) {
        return validation(later);
      }
    };
  }

  /** Returns this language's implementation of an optional interface that some tool defines. */
  default <T> Optional<T> capability(Class<T> type) {
    return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
  }
}
