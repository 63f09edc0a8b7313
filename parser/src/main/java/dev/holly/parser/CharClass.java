package dev.holly.parser;

import java.util.Objects;

/**
 * An immutable set of characters for {@link Scanner#skipWhile}: any of ASCII, and all or none of
 * the rest.
 */
public final class CharClass {
  /** Space and tab. */
  public static final CharClass BLANK = of(" \t");

  /** {@code 0} to {@code 9}. */
  public static final CharClass DIGIT = of("0123456789");

  /** The hexadecimal digits, in both cases. */
  public static final CharClass HEX_DIGIT = DIGIT.with("abcdefABCDEF");

  /** The ASCII letters. */
  public static final CharClass LETTER = of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

  /** The ASCII letters and digits, and the underscore. */
  public static final CharClass WORD = LETTER.with("0123456789_");

  static final int ASCII = 128;

  /** One entry for each ASCII character, and a last one for all the others. */
  final boolean[] members;

  private CharClass(boolean[] members) {
    this.members = members;
  }

  /** Returns the set of these ASCII characters. */
  public static CharClass of(String characters) {
    return new CharClass(new boolean[ASCII + 1]).with(characters);
  }

  /** Returns the set of all characters but these ASCII ones. */
  public static CharClass except(String characters) {
    boolean[] members = of(characters).members;
    for (int c = 0; c < members.length; c++) {
      members[c] = !members[c];
    }
    return new CharClass(members);
  }

  /** Returns this set with more ASCII characters. */
  public CharClass with(String characters) {
    boolean[] grown = members.clone();
    for (int i = 0; i < characters.length(); i++) {
      grown[Objects.checkIndex(characters.charAt(i), ASCII)] = true;
    }
    return new CharClass(grown);
  }

  /** Returns this set without the characters outside ASCII. */
  public CharClass asciiOnly() {
    boolean[] narrowed = members.clone();
    narrowed[ASCII] = false;
    return new CharClass(narrowed);
  }

  /** Returns whether a character is in this set. {@link Scanner#END} never is. */
  public boolean contains(int c) {
    return c >= 0 && members[Math.min(c, ASCII)];
  }
}
