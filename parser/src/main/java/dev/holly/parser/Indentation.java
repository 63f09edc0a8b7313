package dev.holly.parser;

/**
 * Where the lines of a block stand, for languages that nest by indenting with spaces.
 *
 * <p>A line belongs to a block if it is indented further than the line that opened the block
 * <em>is</em>, and it is right if it stands where the block's lines <em>should</em>. So one line
 * out of place gives one error, and leaves the lines under it alone.
 *
 * @param opener the indentation that the opening line has, or -1 for the top level
 * @param expected the indentation that the block's lines should have
 * @param step the number of spaces that a level adds
 */
public record Indentation(int opener, int expected, int step) {
  /** Checks the step. */
  public Indentation {
    if (step < 1) {
      throw new IllegalArgumentException("the indent size must be at least 1");
    }
  }

  /** Returns the top level, which holds every line. */
  public static Indentation top(int step) {
    return new Indentation(-1, 0, step);
  }

  /** Returns the block that a line of this one opens, given that line's {@link Parser#indent()}. */
  public Indentation under(int lineIndent) {
    return new Indentation(lineIndent, expected + step, step);
  }

  /** Returns whether the next token's line belongs to this block. */
  public boolean holdsNext(Parser p) {
    return !p.atEnd() && p.indent() > opener;
  }

  /** Reports the next token's line, with a fix, if it is out of place or indented with a tab. */
  public void check(Parser p) {
    int found = p.indent();
    boolean tab = PeekedTrivia.indentHasTab(p.tokens);
    if (!p.startsLine() || found == expected && !tab) {
      return;
    }
    String wanted = expected == 0 ? "no indentation" : spaces(expected) + " of indentation";
    String message = "expected " + wanted + " but found " + (tab ? "a tab" : spaces(found));
    String title = expected == 0 ? "remove the indentation" : "indent by " + spaces(expected);
    int start = p.tokens.tokenStart;
    p.error(
        new Span(start - found, start),
        Problem.error("bad-indentation", message).fix(title, " ".repeat(expected)));
  }

  private static String spaces(int count) {
    return count + (count == 1 ? " space" : " spaces");
  }
}
