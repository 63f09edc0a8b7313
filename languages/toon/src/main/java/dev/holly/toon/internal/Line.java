package dev.holly.toon.internal;

import java.util.Arrays;

/**
 * Finds the unquoted colons, brackets and delimiters of a line. The text must hold an LF at or
 * after any offset given, which spares the loops a second test. One instance serves line after
 * line.
 */
public final class Line {
  public static final int NONE = -1;

  public char[] text;

  /** The end of the content, without the line break and the spaces before it. */
  public int end;

  /** The start of the next line. */
  public int next;

  /** The first unquoted colon; after {@link #split}, only one that is in the first cell. */
  public int colon;

  /** The first unquoted opening bracket before any colon. */
  public int bracket;

  /** A hash of the text that {@link #findColon} passed. */
  public int hash;

  /** How many cells {@link #split} found, and where each ends. */
  public int cells;

  public int[] cellEnds = new int[8];

  public Line(char[] text) {
    this.text = text;
  }

  /** Reads up to the first unquoted colon, or to the line's end, and returns where it stopped. */
  public int findColon(int from) {
    char[] t = text;
    int sum = 0;
    boolean quoted = false;
    bracket = NONE;
    for (int i = from; ; i++) {
      char c = t[i];
      if (c <= '\\') {
        if (c == ':' && !quoted || c == '\n') {
          colon = c == ':' ? i : NONE;
          hash = sum;
          return i;
        } else if (c == '"') {
          quoted = !quoted;
        } else if (c == '[' && !quoted && bracket == NONE) {
          bracket = i;
        } else if (c == '\\' && quoted && t[i + 1] != '\n') {
          i++;
        }
      }
      sum = 31 * sum + c;
    }
  }

  /**
   * Reads on from an offset to find {@link #end}, which is no less than a floor, and the next line.
   */
  public void finish(int floor, int from) {
    char[] t = text;
    int i = from;
    while (i < t.length && t[i] != '\n') {
      i++;
    }
    next = i + 1;
    if (i > floor && t[i - 1] <= ' ') {
      i = trimEnd(floor, t[i - 1] == '\r' ? i - 1 : i);
    }
    end = i;
  }

  /** Cuts the rest of the line into cells, and finishes it. If nothing is left, there are none. */
  public void split(int from, char delimiter) {
    char[] t = text;
    int count = 0;
    int i = from;
    colon = NONE;
    for (char c; (c = t[i]) != delimiter && c != '\n'; i++) {
      if (c == '"') {
        i = lastOfQuoted(t, i);
      } else if (c == ':' && colon == NONE) {
        colon = i;
      }
    }
    for (; ; i++) {
      char c = t[i];
      if (c == delimiter) {
        cellEnds[count++] = i;
        if (count == cellEnds.length) {
          cellEnds = Arrays.copyOf(cellEnds, 2 * count);
        }
      } else if (c <= '"') {
        if (c == '\n') {
          break;
        } else if (c == '"') {
          i = lastOfQuoted(t, i);
        }
      }
    }
    finish(from, i);
    cellEnds[count] = end;
    cells = end == from ? 0 : count + 1;
  }

  /** Returns whether a line that has been searched for a colon is to be read as a header. */
  public boolean isHeader() {
    return bracket != NONE && colon != NONE;
  }

  /** Returns whether a list item's marker stands at an offset. */
  public boolean isItem(int at) {
    return text[at] == '-' && (text[at + 1] == ' ' || isBreak(at + 1));
  }

  /** Returns whether the line's break starts at an offset. */
  public boolean isBreak(int at) {
    return text[at] == '\n' || text[at] == '\r' && text[at + 1] == '\n';
  }

  /** Returns whether the rest of a finished line is {@code []}. */
  public boolean isEmptyArray(int from) {
    return end - from == 2 && text[from] == '[' && text[from + 1] == ']';
  }

  // These two mostly stop at once, so they test before they pay for entering a loop.
  public int skipSpaces(int from, int to) {
    if (text[from] != ' ' || from == to) {
      return from;
    }
    int i = from + 1;
    while (text[i] == ' ' && i < to) {
      i++;
    }
    return i;
  }

  public int trimEnd(int from, int to) {
    return to == from || text[to - 1] != ' ' ? to : trimSpaces(from, to);
  }

  private int trimSpaces(int from, int to) {
    int i = to;
    while (i > from && text[i - 1] == ' ') {
      i--;
    }
    return i;
  }

  /** Returns the closing quote of a span or, if it has none, the last character before the LF. */
  public static int lastOfQuoted(char[] t, int opening) {
    for (int i = opening + 1; ; i++) {
      char c = t[i];
      if (c == '"') {
        return i;
      } else if (c == '\n') {
        return i - 1;
      } else if (c == '\\' && t[i + 1] != '\n') {
        i++;
      }
    }
  }
}
