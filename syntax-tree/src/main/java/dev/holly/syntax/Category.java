package dev.holly.syntax;

/** The broad classes of {@link SyntaxKind}, the same for every language. */
public enum Category {
  /** A node with children. */
  NODE,
  /** Trivia: blanks and line breaks. */
  WHITESPACE,
  /** Trivia: a comment or embedded documentation. */
  COMMENT,
  /** Trivia: an escaped line break, which does not start a new line for the grammar. */
  CONTINUATION,
  /** Trivia of any other sort, such as a byte-order mark or the body of a Perl heredoc. */
  TRIVIA,
  /** A reserved word. */
  KEYWORD,
  /** An operator. */
  OPERATOR,
  /** A bracket or separator. */
  PUNCTUATION,
  /** The name of a variable or function. */
  NAME,
  /** The name of a type or module. */
  TYPE,
  /** A key of an object or keyword list. */
  PROPERTY,
  /** A named constant, such as an atom. */
  CONSTANT,
  /** A number. */
  NUMBER,
  /** A string, or a piece of one. */
  STRING,
  /** A regular expression, or a piece of one. */
  REGEX,
  /** Any other token. */
  OTHER;

  /** Returns whether the grammar never sees elements of this category. */
  public boolean isTrivia() {
    return this == WHITESPACE || this == COMMENT || this == CONTINUATION || this == TRIVIA;
  }
}
