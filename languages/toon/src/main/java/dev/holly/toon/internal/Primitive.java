package dev.holly.toon.internal;

/** Tells what a trimmed token is, and reads a short number on the way. An instance is reusable. */
public final class Primitive {
  /** The most digits that {@link #unscaled} is sure to hold. */
  public static final int LONG_DIGITS = 18;

  /** The sorts of token. */
  public enum Type {
    TEXT,
    QUOTED,
    INTEGER,
    DECIMAL,
    TRUE,
    FALSE,
    NULL
  }

  /** A number's signed digits without the point, if there are no more than {@link #LONG_DIGITS}. */
  public long unscaled;

  /** How many digits stand before the exponent, and how many of them after the point. */
  public int digits;

  public int scale;
  public boolean hasExponent;

  public Type read(char[] t, int from, int to) {
    if (from == to) {
      return Type.TEXT;
    }
    char c = t[from];
    if (c <= '9') {
      return c == '"' ? Type.QUOTED : number(t, from, to);
    } else if (to - from == 4) {
      if (c == 't' && t[from + 1] == 'r' && t[from + 2] == 'u' && t[from + 3] == 'e') {
        return Type.TRUE;
      } else if (c == 'n' && t[from + 1] == 'u' && t[from + 2] == 'l' && t[from + 3] == 'l') {
        return Type.NULL;
      }
    } else if (to - from == 5 && c == 'f' && t[from + 1] == 'a' && t[from + 2] == 'l') {
      return t[from + 3] == 's' && t[from + 4] == 'e' ? Type.FALSE : Type.TEXT;
    }
    return Type.TEXT;
  }

  private Type number(char[] t, int from, int to) {
    int first = t[from] == '-' ? from + 1 : from;
    int i = first;
    long value = 0;
    for (; i < to && isDigit(t[i]); i++) {
      value = 10 * value + (t[i] - '0');
    }
    int whole = i - first;
    if (whole == 0 || whole > 1 && t[first] == '0') {
      return Type.TEXT;
    }
    int fraction = 0;
    if (i < to && t[i] == '.') {
      for (i++; i < to && isDigit(t[i]); i++, fraction++) {
        value = 10 * value + (t[i] - '0');
      }
      if (fraction == 0) {
        return Type.TEXT;
      }
    }
    unscaled = first == from ? value : -value;
    digits = whole + fraction;
    scale = fraction;
    hasExponent = i < to;
    if (i < to) {
      return isExponent(t, i, to) ? Type.DECIMAL : Type.TEXT;
    }
    return fraction == 0 ? Type.INTEGER : Type.DECIMAL;
  }

  private static boolean isExponent(char[] t, int from, int to) {
    int first = from + 1 < to && (t[from + 1] == '+' || t[from + 1] == '-') ? from + 2 : from + 1;
    int i = first;
    while (i < to && isDigit(t[i])) {
      i++;
    }
    return (t[from] == 'e' || t[from] == 'E') && i == to && i > first;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
