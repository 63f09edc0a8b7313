package dev.holly.syntax.internal;

import dev.holly.syntax.Category;
import dev.holly.syntax.SyntaxKind;

/** The kind of chunks and notes, which no user ever sees. */
enum HiddenKind implements SyntaxKind {
  HIDDEN;

  @Override
  public Category category() {
    return Category.NODE;
  }
}
