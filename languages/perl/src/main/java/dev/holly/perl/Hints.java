package dev.holly.perl;

/** What the parser tells the lexer about the next token. */
final class Hints {
  /** A slash starts a regex, and a percent sign a hash. This is the default. */
  static final int OPERAND = 0;

  /** A slash divides. */
  static final int OPERATOR = 1;

  /** After {@code sub} or an arrow: no word is a keyword or a quote. */
  static final int NAME = 2;

  /** After {@code use} or {@code package}: as {@link #NAME}, but {@code v5} is a version. */
  static final int MODULE = 3;

  /** After the brace of a subscript: a lone word is a key. */
  static final int SUBSCRIPT = 4;

  /** A parenthesis may start a prototype. */
  static final int SUB_HEAD = 5;

  /** A word and its parentheses are one attribute. */
  static final int ATTRIBUTE_NAME = 6;

  /** A sigil may stand alone. */
  static final int PARAMETER_NAME = 7;

  private Hints() {}
}
