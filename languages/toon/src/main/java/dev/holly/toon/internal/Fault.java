package dev.holly.toon.internal;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong in a line, by offsets into its text.
 *
 * @param fixTitle null if no repair is clear
 * @param replacement what the repair puts in place of the range
 */
public record Fault(
    String code,
    String message,
    int start,
    int end,
    @Nullable String fixTitle,
    String replacement) {

  public Fault(String code, String message, int start, int end) {
    this(code, message, start, end, null, "");
  }

  public Fault fix(String title, String text) {
    return new Fault(code, message, start, end, title, text);
  }
}
