package dev.holly.parser;

import dev.holly.parser.internal.Work;
import dev.holly.parser.internal.tree.PackedToken;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A lexer's view of the text: the token so far and what follows it. It has no absolute offsets and
 * no way to look back, and it records how far it was asked to look, which is what makes reuse
 * exact.
 */
public final class Scanner {
  /** What {@link #peek} returns at the end of the input. */
  public static final int END = -1;

  /** More problems in one token say nothing new, and a huge one could have millions. */
  public static final int MAX_PROBLEMS_IN_TOKEN = 100;

  // The window starts small for an edit, which reads little, and doubles for a long read.
  private static final int FIRST_READ = 512;
  private static final int MAX_READ = 4096;

  /**
   * A token starts with this much ahead of it in the window. Then hardly any refills it, so the JIT
   * leaves that code out of the lexers.
   */
  private static final int MARGIN = 160;

  private final SourceText text;
  private final Work work;
  private int readSize = FIRST_READ;

  /** A window on the text from {@link #base}. It always holds the token so far. */
  char[] window = {};

  private int base;
  private int filled;

  /** Where the input ends: with the text, or earlier inside {@link Parser#embedded}. */
  private int textLength;

  /** How much of the window is both filled and part of the input. */
  private int limit;

  int start;
  private int cursor;

  /** The offset after the last character looked at, apart from the one at the cursor. */
  private int reach;

  @Nullable Object state;
  int hint;
  boolean lineStart;
  boolean lineContinues;
  boolean readHint;
  RepairMode repair = RepairMode.STRICT;
  boolean readRepairing;

  /** The reports on the current token, with offsets from its start. */
  @Nullable List<Report> reports;

  @Nullable TriviaRule triviaRule;

  record TriviaRule(Lexer mode, Rule rule) {}

  Scanner(SourceText text, Work work) {
    this.text = text;
    this.textLength = text.length();
    this.work = work;
  }

  /** Returns the next UTF-16 unit, or {@link #END}. */
  public int peek() {
    return cursor < limit ? window[cursor] : beyond(0);
  }

  /**
   * Returns the UTF-16 unit that comes {@code ahead} places after the next one, or {@link #END}.
   */
  public int peek(int ahead) {
    if (ahead < 0) {
      throw new IllegalArgumentException("a lexer cannot look back");
    }
    int index = cursor + ahead;
    reach = Math.max(reach, base + index + 1);
    return index < limit ? window[index] : beyond(ahead);
  }

  /** Returns the next code point, or {@link #END}. A lone surrogate is returned as it is. */
  public int peekCodePoint() {
    int c = peek();
    if (Character.isHighSurrogate((char) c) && Character.isLowSurrogate((char) peek(1))) {
      return Character.toCodePoint((char) c, (char) peek(1));
    }
    return c;
  }

  /** Returns whether a text comes next. */
  public boolean at(String expected) {
    return at(0, expected);
  }

  /** Returns whether a text stands so many places ahead. */
  public boolean at(int ahead, String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(ahead + i) != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first place ahead, from one on, whose character is not in a class. */
  public int after(int ahead, CharClass characters) {
    int at = ahead;
    while (characters.contains(peek(at))) {
      at++;
    }
    return at;
  }

  /** Consumes one UTF-16 unit, if there is one. */
  public void advance() {
    if (peek() != END) {
      cursor++;
    }
  }

  /** Consumes so many UTF-16 units, or as many as are left. */
  public void advance(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("use backTo to give characters back");
    }
    int step = Math.min(count, textLength - base - cursor);
    if (cursor + step > limit) {
      fill(step - 1);
    }
    cursor += step;
  }

  /** Consumes one code point, if there is one. */
  public void advanceCodePoint() {
    advance(Character.charCount(peekCodePoint()));
  }

  /** Consumes a character if it comes next. */
  public boolean eat(char expected) {
    if (peek() != expected) {
      return false;
    }
    cursor++;
    return true;
  }

  /** Consumes a text if it comes next. */
  public boolean eat(String expected) {
    boolean found = at(expected);
    cursor += found ? expected.length() : 0;
    return found;
  }

  /** Consumes characters while they are in a class, and returns how many. */
  public int skipWhile(CharClass characters) {
    boolean[] members = characters.members;
    int before = length();
    do {
      char[] chars = window;
      int end = limit;
      int i = cursor;
      while (i < end && members[Math.min(chars[i], CharClass.ASCII)]) {
        i++;
      }
      cursor = i;
    } while (cursor == limit && beyond(0) != END);
    return length() - before;
  }

  /** Returns the length of the token so far. */
  public int length() {
    return cursor - start;
  }

  /** Gives characters back until the token has this length. */
  public void backTo(int length) {
    Objects.checkIndex(length, length() + 1);
    reach = reach();
    work.characters += length() - length;
    cursor = start + length;
  }

  /** Returns a character of the token so far. */
  public char charAt(int index) {
    return window[start + Objects.checkIndex(index, length())];
  }

  /** Returns the token so far, from an index on. */
  public String text(int from) {
    Objects.checkIndex(from, length() + 1);
    return new String(window, start + from, length() - from);
  }

  /** Returns whether the token starts the text or comes right after an LF. */
  public boolean atLineStart() {
    return lineStart;
  }

  /** Says that the LF which this token ends with is data, and does not start a new line. */
  public void continueLine() {
    lineContinues = true;
  }

  /** Returns what earlier tokens or the grammar left for this one, or null. */
  public @Nullable Object state() {
    return state;
  }

  /** Leaves a small immutable value, equal by content, for the tokens after this one. */
  public void state(@Nullable Object value) {
    state = value;
  }

  /** Returns the parser's {@link Parser#hint}. Ask only for tokens that depend on it. */
  public int hint() {
    readHint = true;
    return hint;
  }

  /** Returns {@link Parser#repairing()}. Ask only where the answer changes the token. */
  public boolean repairing() {
    readRepairing = true;
    return repair.repairs();
  }

  /**
   * Reports a problem in the current token, from an index of it to the current position. A token
   * keeps its first {@link #MAX_PROBLEMS_IN_TOKEN}.
   */
  public void error(int from, Problem problem) {
    if (reports == null) {
      reports = new ArrayList<>();
    }
    if (reports.size() < MAX_PROBLEMS_IN_TOKEN) {
      reports.add(problem.report(Math.min(from, length()), length(), 0, false));
    }
  }

  /**
   * Has a rule parse the trivia that starts here, as a node with children, in place of one token. A
   * lexer returns the result at once. Lists in the rule are reused like any others, and the state
   * that it ends with carries on.
   *
   * @param kind a kind whose category is trivia
   * @param mode the mode that the rule starts in
   * @param rule must consume something
   */
  public SyntaxKind parseTrivia(SyntaxKind kind, Lexer mode, Rule rule) {
    backTo(0);
    triviaRule = new TriviaRule(mode, rule);
    return kind;
  }

  int end() {
    return textLength;
  }

  void end(int offset) {
    textLength = offset;
    limit = Math.max(0, Math.min(filled, offset - base));
  }

  /** Starts a token at an absolute offset. */
  void begin(int offset) {
    int index = offset - base;
    if (index < 0 || index > limit) {
      base = offset;
      filled = 0;
      limit = 0;
      index = 0;
      readSize = FIRST_READ;
    }
    start = index;
    cursor = index;
    reach = 0;
    if (index + MARGIN > limit && base + limit < textLength) {
      fill(0);
    }
  }

  /**
   * Returns the character after a space at an offset, or {@link #END} if the window has neither.
   */
  int afterSpaceAt(int offset) {
    int index = offset - base;
    return index >= 0 && index + 1 < limit && window[index] == ' ' ? window[index + 1] : END;
  }

  /** Returns the offset after everything examined. The end of input counts as a character. */
  int reach() {
    return Math.max(reach, base + cursor + 1);
  }

  private int beyond(int ahead) {
    return base + cursor + ahead >= textLength ? END : fill(ahead);
  }

  private int fill(int ahead) {
    base += start;
    cursor -= start;
    start = 0;
    limit = Math.min(Math.max(2 * (cursor + ahead + 1), readSize), textLength - base);
    filled = limit;
    readSize = Math.min(2 * readSize, MAX_READ);
    if (limit + PackedToken.MAX_LENGTH > window.length) {
      window = new char[limit + PackedToken.MAX_LENGTH];
    }
    text.getChars(base, base + limit, window, 0);
    return window[cursor + ahead];
  }
}
