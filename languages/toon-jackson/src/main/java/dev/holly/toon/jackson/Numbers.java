package dev.holly.toon.jackson;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import tools.jackson.core.io.NumberInput;
import tools.jackson.core.io.NumberOutput;

/**
 * The canonical spelling of numbers. It works on their digits, so none is too long or too large.
 */
final class Numbers {
  // Between these powers of ten, a number is written without an exponent.
  private static final BigInteger FIRST_PLAIN = BigInteger.valueOf(-6);
  private static final BigInteger LAST_PLAIN = BigInteger.valueOf(20);

  private Numbers() {}

  /** Returns the fewest digits that read back as a finite double. */
  static String of(double value) {
    String text = NumberOutput.toString(value, true);
    if (value != 0 && Math.abs(value) < Double.MIN_NORMAL) {
      // Java prints at least two digits, which is one too many for the very smallest.
      String shorter = String.format(Locale.ROOT, "%.0e", new BigDecimal(value));
      text = Double.parseDouble(shorter) == value ? shorter : text;
    }
    return canonical(text);
  }

  static String of(float value) {
    return canonical(NumberOutput.toString(value, true));
  }

  /** Returns whether a number, rounded to a double and written again, would be the same number. */
  static boolean isShortestForm(double rounded, String number) {
    return Double.isFinite(rounded)
        && (NumberOutput.toString(rounded, true).equals(number)
            || of(rounded).equals(canonical(number)));
  }

  /** Respells a number that follows JSON's grammar. */
  static String canonical(String number) {
    int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
    int point = number.indexOf('.');
    if (mark < 0
        && point > 0
        && point < 20
        && !number.endsWith("0")
        && !number.startsWith(".000000", point)) {
      return number;
    }
    String sign = number.startsWith("-") ? "-" : "";
    int end = mark < 0 ? number.length() : mark;
    String all = number.substring(sign.length(), end).replace(".", "");
    int first = 0;
    int last = all.length();
    while (first < last && all.charAt(first) == '0') {
      first++;
    }
    while (last > first && all.charAt(last - 1) == '0') {
      last--;
    }
    if (first == last) {
      return "0";
    }
    String digits = all.substring(first, last);
    BigInteger power = BigInteger.valueOf((point < 0 ? end : point) - sign.length() - first - 1L);
    if (mark >= 0) {
      power = power.add(NumberInput.parseBigInteger(number.substring(mark + 1), true));
    }
    if (power.compareTo(FIRST_PLAIN) < 0 || power.compareTo(LAST_PLAIN) > 0) {
      return sign + withPoint(digits, 1) + (power.signum() > 0 ? "e+" : "e") + power;
    }
    return sign + withPoint(digits, power.intValue() + 1);
  }

  private static String withPoint(String digits, int whole) {
    if (whole <= 0) {
      return "0." + "0".repeat(-whole) + digits;
    }
    return whole >= digits.length()
        ? digits + "0".repeat(whole - digits.length())
        : digits.substring(0, whole) + "." + digits.substring(whole);
  }
}
