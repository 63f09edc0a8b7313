package dev.holly.toon.internal;

/** The words for the structural errors that both the tree and the stream report. */
public final class Messages {
  public static final String MISSING_COLON = "expected `:` after the key";
  public static final String BLANK_LINE = "a blank line cannot stand inside an array or table";
  public static final String TRAILING_CONTENT =
      "nothing can follow an array or table that is the whole document";
  public static final String KEYLESS_HEADER = "this header needs a key before its `[`";
  public static final String NOT_AN_ITEM = "expected `- ` to start a list item";
  public static final String NOT_A_ROW =
      "expected a row, but a `:` before the first delimiter makes this line a field";

  private Messages() {}

  public static String wrongLength(String declared, long found, String noun) {
    String shown = declared.length() > 24 ? declared.substring(0, 20) + "..." : declared;
    return "the header declares a length of " + shown + ", but found " + count(found, noun);
  }

  public static String wrongWidth(int expected, int found) {
    return "expected " + count(expected, "cell") + " in this row but found " + found;
  }

  private static String count(long count, String noun) {
    return count + " " + (count == 1 ? noun : noun.equals("entry") ? "entries" : noun + "s");
  }
}
