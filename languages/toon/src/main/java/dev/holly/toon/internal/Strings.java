package dev.holly.toon.internal;

import dev.holly.parser.Problem;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Decodes keys and strings. */
public final class Strings {
  private static final int UNICODE_ESCAPE = 6;

  private Strings() {}

  /** Returns what a token means, as far as that is clear, whatever is wrong with it. */
  public static String decode(String token) {
    return token.startsWith("\"")
        ? decode(token.toCharArray(), 0, token.length(), fault -> {})
        : token;
  }

  /** Returns what a trimmed token, quoted or not, means. It goes on after each fault. */
  public static String decode(char[] t, int from, int to, Consumer<Fault> faults) {
    if (from == to || t[from] != '"') {
      return new String(t, from, to - from);
    }
    int i = from + 1;
    while (i < to && t[i] != '"' && t[i] != '\\') {
      i++;
    }
    return i == to - 1 && t[i] == '"'
        ? new String(t, from + 1, i - from - 1)
        : unescape(t, from, to, faults);
  }

  private static String unescape(char[] t, int from, int to, Consumer<Fault> faults) {
    StringBuilder out = new StringBuilder(to - from);
    int i = from + 1;
    while (i < to && t[i] != '"') {
      if (t[i] == '\\' && i + 1 < to) {
        i = escape(t, i, to, out, faults);
      } else {
        out.append(t[i++]);
      }
    }
    if (i == to) {
      Fault fault = new Fault("unclosed-string", "this string is never closed", from, to);
      faults.accept(
          t[to - 1] == '\\'
              ? fault
              : fault.fix("insert `\"`", new String(t, from, to - from) + '"'));
    } else if (i + 1 < to) {
      faults.accept(
          new Fault("text-after-string", "nothing can follow a closing quote", i + 1, to));
    }
    return out.toString();
  }

  private static int escape(char[] t, int at, int to, StringBuilder out, Consumer<Fault> faults) {
    int simple = "\\\"nrt".indexOf(t[at + 1]);
    if (simple >= 0) {
      out.append("\\\"\n\r\t".charAt(simple));
      return at + 2;
    }
    int unit = unicode(t, at, to);
    if (unit < 0) {
      int end = at + 1 + Character.charCount(Character.codePointAt(t, at + 1, to));
      String written = new String(t, at, end - at);
      String message =
          t[at + 1] == 'u'
              ? "`\\u` needs four hexadecimal digits"
              : "unknown escape " + Problem.quote(written);
      faults.accept(
          new Fault("invalid-escape", message, at, end)
              .fix("escape the backslash", "\\" + written));
      out.append(written);
      return end;
    }
    int end = at + UNICODE_ESCAPE;
    out.append((char) unit);
    if (Character.isSurrogate((char) unit)) {
      char low = (char) unicode(t, end, to);
      boolean pair = Character.isSurrogatePair((char) unit, low);
      end += pair ? UNICODE_ESCAPE : 0;
      Fault fault = new Fault("invalid-escape", "an escape cannot name a surrogate", at, end);
      faults.accept(pair ? fault.fix("write the character itself", "" + (char) unit + low) : fault);
      out.append(pair ? String.valueOf(low) : "");
    }
    return end;
  }

  /** Returns the unit that a well-formed Unicode escape at an offset names, or -1. */
  private static int unicode(char[] t, int at, int to) {
    if (at + UNICODE_ESCAPE > to || t[at] != '\\' || t[at + 1] != 'u') {
      return -1;
    }
    int unit = 0;
    for (int i = at + 2; i < at + UNICODE_ESCAPE; i++) {
      if (!HexFormat.isHexDigit(t[i])) {
        return -1;
      }
      unit = 16 * unit + HexFormat.fromHexDigit(t[i]);
    }
    return unit;
  }
}
