package dev.holly.elixir;

/** What the grammar needs to know about an expression that it has just parsed. */
final class Traits {
  /** It has a {@code do} block outside all brackets, so nothing may be called on it or match it. */
  static final int BLOCK = 1;

  /**
   * It ends in a call without parentheses that has taken every comma in reach, as in {@code f a,
   * b}.
   */
  static final int GREEDY = 2;

  /** A {@code [} after it is an access. */
  static final int INDEXABLE = 4;

  /** It has no infix operator and no call without parentheses, so it can be a map entry alone. */
  static final int SIMPLE = 8;

  /** It is an {@code @} that has just been given its operand. */
  static final int ATTRIBUTE = 16;

  /** It is no expression but the key of a pair, whose value the caller parses. */
  static final int KEY = 32;

  /** It is no expression but the parenthesised patterns of a clause. */
  static final int PARAMETERS = 64;

  static final int OPERAND = SIMPLE | INDEXABLE;

  private Traits() {}

  static boolean has(int traits, int any) {
    return (traits & any) != 0;
  }
}
