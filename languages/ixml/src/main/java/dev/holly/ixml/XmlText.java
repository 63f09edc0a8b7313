package dev.holly.ixml;

import java.util.Arrays;
import java.util.Locale;

/** A growing XML document, into which text can only go escaped. */
final class XmlText {
  private static final int MAX_LENGTH = Integer.MAX_VALUE / 2 - 8;

  private char[] chars;
  private int length;

  /** A character that XML has no way to write. */
  static final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Where it stands in the array that was being written. */
    final int index;

    Unwritable(int index, int character) {
      super(String.format(Locale.ROOT, "XML cannot hold the character U+%04X", character));
      this.index = index;
    }
  }

  XmlText(int capacity) {
    chars = new char[capacity];
  }

  int length() {
    return length;
  }

  void truncate(int newLength) {
    length = newLength;
  }

  void markup(String markup) {
    reserve(markup.length());
    markup.getChars(0, markup.length(), chars, length);
    length += markup.length();
  }

  void markup(char[] markup) {
    reserve(markup.length);
    System.arraycopy(markup, 0, chars, length, markup.length);
    length += markup.length;
  }

  void markup(char c) {
    reserve(1);
    chars[length++] = c;
  }

  void attribute(String name, String value) {
    markup(" " + name + "=\"");
    text(value, true);
    markup('"');
  }

  void text(String text, boolean inAttribute) {
    text(text.toCharArray(), 0, text.length(), inAttribute, false);
  }

  /** Appends text, and if asked, reads each CR or CRLF in it as LF. */
  void text(char[] text, int start, int end, boolean inAttribute, boolean normalize) {
    reserve(end - start);
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c > '>'
          ? c < 0x7F || c >= 0xA0 && c < 0xD800
          : c >= ' ' && c != '<' && c != '>' && c != '&' && c != '"') {
        chars[length++] = c;
        continue;
      }
      if (c == '\r' && normalize) {
        i += i + 1 < end && text[i + 1] == '\n' ? 1 : 0;
        c = '\n';
      }
      if (Character.isHighSurrogate(c) && i + 1 < end && Character.isLowSurrogate(text[i + 1])) {
        markup(c);
        markup(text[++i]);
      } else {
        special(c, i, inAttribute);
      }
      reserve(end - i);
    }
  }

  private void special(char c, int index, boolean inAttribute) {
    switch (c) {
      case '<' -> markup("&lt;");
      case '>' -> markup("&gt;");
      case '&' -> markup("&amp;");
      case '"' -> markup(inAttribute ? "&quot;" : "\"");
      case '\t' -> markup(inAttribute ? "&#x9;" : "\t");
      case '\n' -> markup(inAttribute ? "&#xA;" : "\n");
      case '\r' -> markup("&#xD;");
      default -> {
        if (c >= 0x7F && c < 0xA0) {
          // XML can hold these controls, but a terminal would obey them.
          markup("&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ";");
          return;
        } else if (c < 0xE000 || c > 0xFFFD) {
          throw new Unwritable(index, c);
        }
        markup(c);
      }
    }
  }

  private void reserve(int more) {
    if (more > chars.length - length) {
      if (more > MAX_LENGTH - length) {
        throw new Budget.Exceeded("its XML would be too long for a string");
      }
      chars = Arrays.copyOf(chars, (int) Math.min(MAX_LENGTH, 2L * (length + more)));
    }
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }

  /** Returns whether a name of the notation is also one of XML. */
  static boolean isName(String name) {
    return name.codePoints()
        .allMatch(
            c ->
                c < 0x80
                    || c == 0xB7
                    || c >= 0xC0 && c <= 0x1FFF
                    || c == 0x203F
                    || c == 0x2040
                    || c >= 0x2070 && c <= 0x218F
                    || c >= 0x2C00 && c <= 0x2FEF
                    || c >= 0x3001 && c <= 0xEFFFF);
  }
}
