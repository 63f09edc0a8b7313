package dev.holly.ixml;

import dev.holly.syntax.Category;
import dev.holly.syntax.SyntaxKind;

/** The tokens that the trees of all compiled grammars share. Their nodes are named after rules. */
public enum IxmlToken implements SyntaxKind {
  /** Characters that reach the XML. */
  TEXT(Category.OTHER),
  /** Characters of a terminal marked {@code -} that matches only whitespace. It is trivia. */
  SPACE(Category.WHITESPACE),
  /** A string marked {@code -} that has a letter or digit. */
  KEYWORD(Category.KEYWORD),
  /** A string or set marked {@code -} that has none. */
  PUNCTUATION(Category.PUNCTUATION),
  /** Characters of any other set marked {@code -}, such as those of a comment. */
  DELETED(Category.OTHER),
  /** U+FEFF at the very start. */
  BYTE_ORDER_MARK(Category.TRIVIA);

  private final Category category;

  IxmlToken(Category category) {
    this.category = category;
  }

  @Override
  public Category category() {
    return category;
  }
}
