package dev.holly.parser.internal;

/** Compares scanned characters with a string, without making one of them. */
public final class Chars {
  private Chars() {}

  public static boolean spell(String text, char[] chars, int start, int length) {
    if (text.length() != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) != chars[start + i]) {
        return false;
      }
    }
    return true;
  }
}
