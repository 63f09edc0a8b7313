package dev.holly.refactor;

import java.util.ArrayList;
import java.util.List;

/**
 * A hole as it is written in a pattern or template.
 *
 * @param name empty for {@code $$$} alone
 * @param many whether it stands for any number of items
 */
record Hole(String name, boolean many, int start, int end) {
  private static final int SEQUENCE = 3;

  /** Returns all that looks like a hole. Only parsing can tell which of them are in strings. */
  static List<Hole> scan(String code, char prefix) {
    List<Hole> holes = new ArrayList<>();
    for (int at = code.indexOf(prefix); at >= 0; at = code.indexOf(prefix, at)) {
      int name = at;
      while (name < code.length() && code.charAt(name) == prefix) {
        name++;
      }
      int end = name;
      while (end < code.length() && isNameCharacter(code.charAt(end), end == name)) {
        end++;
      }
      boolean many = name - at >= SEQUENCE;
      boolean partOfWord =
          end < code.length()
              && Character.isLowerCase(code.charAt(end))
              && (end == name || code.charAt(end - 1) != '_');
      if (!partOfWord && (many || end > name)) {
        holes.add(new Hole(code.substring(name, end), many, name - (many ? SEQUENCE : 1), end));
      }
      at = end;
    }
    return holes;
  }

  private static boolean isNameCharacter(char c, boolean first) {
    return c >= 'A' && c <= 'Z' || c == '_' || !first && c >= '0' && c <= '9';
  }

  /** Returns whether it matches without capturing. */
  boolean isAnonymous() {
    return name.isEmpty() || name.charAt(0) == '_';
  }
}
