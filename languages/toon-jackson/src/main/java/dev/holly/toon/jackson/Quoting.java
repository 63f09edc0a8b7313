package dev.holly.toon.jackson;

import dev.holly.parser.CharClass;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Spells strings and keys, in quotes only where the specification asks for them. */
final class Quoting {
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("[+-]?[0-9]++(?:\\.[0-9]++)?(?:[eE][+-]?[0-9]++)?");
  private static final CharClass IN_KEY = CharClass.WORD.with(".");
  private static final CharClass STRUCTURAL = CharClass.of(":\"\\[]{}");

  private Quoting() {}

  static String value(String text, char delimiter, boolean atRoot) {
    return needsQuotes(text, delimiter) || atRoot && text.charAt(0) == '\uFEFF'
        ? quote(text)
        : text;
  }

  static String key(String name) {
    boolean bare = !name.isEmpty() && name.charAt(0) > '9';
    for (int i = 0; bare && i < name.length(); i++) {
      bare = IN_KEY.contains(name.charAt(i));
    }
    return bare ? name : quote(name);
  }

  /** Returns the first surrogate that lacks its partner, which UTF-8 cannot hold, or 0. */
  static char loneSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isSurrogate(c)
          && !(++i < text.length() && Character.isSurrogatePair(c, text.charAt(i)))) {
        return c;
      }
    }
    return 0;
  }

  private static boolean needsQuotes(String text, char delimiter) {
    if (text.isEmpty() || text.endsWith(" ")) {
      return true;
    }
    char first = text.charAt(0);
    if (first == ' ' || first == '-' || first == '#') {
      return true;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == delimiter || STRUCTURAL.contains(c)) {
        return true;
      }
    }
    return first <= '9'
        ? NUMBER_LIKE.matcher(text).matches()
        : text.equals("true") || text.equals("false") || text.equals("null");
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int simple = c > '\\' ? -1 : "\\\"\n\r\t".indexOf(c);
      if (simple >= 0) {
        out.append('\\').append("\\\"nrt".charAt(simple));
      } else if (c < ' ') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
