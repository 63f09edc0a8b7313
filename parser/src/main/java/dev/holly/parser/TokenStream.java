package dev.holly.parser;

import dev.holly.parser.internal.Work;
import dev.holly.parser.internal.tree.TokenCache;
import dev.holly.parser.internal.tree.TreeBuilder;
import dev.holly.syntax.Category;
import dev.holly.syntax.StandardKind;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Green;
import dev.holly.syntax.internal.Note;
import dev.holly.syntax.internal.Report;
import dev.holly.syntax.internal.Slice;
import dev.holly.syntax.internal.Token;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lexes on demand, one significant token ahead. The peeked token and its trivia are a pure function
 * of the position, mode, state and indent, so they can be dropped and lexed again at any time.
 */
final class TokenStream {
  /** The value of {@link #indent} when nothing stands on the current line yet. */
  static final int LINE_START = -1;

  /** Tokens between two looks at the cancellation flag. */
  private static final int POLL_MASK = 1023;

  private static final Token NOTHING = new Token(StandardKind.UNPARSED, "");

  private final Parser parser;
  final Scanner scanner;
  private final Footprint footprint;
  private final Work work;

  /** False for the stream of structured trivia, which has no fence. */
  private boolean isCode = true;

  // What has been consumed.
  int position;
  Lexer mode;
  @Nullable Object state;
  int indent = LINE_START;
  private int hint;

  // What has been peeked. A null kind means nothing.
  private @Nullable SyntaxKind kind;
  Token token = NOTHING;
  int tokenStart;

  /** The indentation of the token's line, as {@link Indents} packs it. */
  int tokenIndent;

  int charAfter;
  boolean startsLine;
  boolean atColumnZero;

  /** Whether the end of the input stands in for a token that is behind the fence. */
  boolean fenced;

  private boolean endsLine;
  private boolean readHint;
  @Nullable Object stateBefore;
  private @Nullable Object stateAfter;
  private @Nullable List<Report> reports;
  Green[] trivia = new Green[8];
  int triviaCount;

  /** Whether the trivia is complete and independent of the hint, so that a new hint can keep it. */
  private boolean triviaSettled;

  // The footprint of the peek, which each list step that starts with it inherits.
  int peekReach;
  int peekDepth;
  int peekReads;
  int peekProblems;

  private int lexed;

  /** How many more looks at the next token there are before {@link #stalls} is asked. */
  private int looks = StallGuard.INTERVAL;

  private @Nullable StallGuard stalls;

  TokenStream(Parser parser, Scanner scanner, Lexer mode, Footprint footprint, Work work) {
    this.parser = parser;
    this.scanner = scanner;
    this.mode = mode;
    this.footprint = footprint;
    this.work = work;
  }

  /**
   * The JIT copies this into hundreds of places in a grammar, with every short method that it
   * calls. So all else is behind {@link #lex}, which is too long to be copied.
   */
  SyntaxKind peek() {
    SyntaxKind peeked = kind;
    return --looks > 0 && peeked != null ? peeked : lex();
  }

  private SyntaxKind peekAndCheckForStall() {
    looks = StallGuard.INTERVAL;
    SyntaxKind peeked = kind != null ? kind : lex();
    if (stalls == null) {
      stalls = new StallGuard();
    }
    stalls.check(parser, peeked);
    return peeked;
  }

  void mode(Lexer next) {
    if (next != mode) {
      mode = next;
      forget();
    }
  }

  void hint(int next) {
    if (next != hint) {
      hint = next;
      if (readHint) {
        kind = null;
      }
    }
  }

  boolean isCode() {
    return isCode;
  }

  int hint() {
    return hint;
  }

  void forget() {
    kind = null;
    triviaSettled = false;
  }

  void moveTo(int offset, Lexer newMode, @Nullable Object newState, int newIndent) {
    position = offset;
    mode = newMode;
    state = newState;
    indent = newIndent;
    hint = 0;
    forget();
  }

  /** Charges a peek made earlier to the list step that starts now, and returns its problems. */
  int inheritPeek() {
    if (kind == null && !triviaSettled) {
      return 0;
    }
    footprint.add(peekReach, parser.depth + peekDepth, peekReads);
    return peekProblems;
  }

  void chargePeek(int reach, int depth, int reads) {
    peekReach = Math.max(peekReach, reach);
    peekDepth = Math.max(peekDepth, depth);
    peekReads |= reads;
  }

  /** Returns whether the peeked trivia hit the nesting limit, which it might not from here. */
  boolean peekWasTooDeep() {
    return peekDepth > Footprint.MAX_DEPTH && (kind != null || triviaSettled);
  }

  /** Moves the peeked trivia and token to the tree. The token may have been given another kind. */
  void consume(TreeBuilder tree, Token consumed) {
    flushTrivia(tree);
    tree.push(consumed);
    if (reports != null) {
      addNotes(tree, reports, consumed.width());
    }
    position = tokenStart + consumed.width();
    state = stateAfter;
    indent = endsLine ? LINE_START : tokenIndent;
    hint = 0;
    forget();
  }

  private void addNotes(TreeBuilder tree, List<Report> found, int width) {
    for (Report report : found) {
      tree.push(note(report, width));
    }
  }

  /** Moves the peeked trivia to the tree, and goes on from the token in another mode. */
  void consumeTrivia(TreeBuilder tree, Lexer next) {
    peek();
    flushTrivia(tree);
    footprint.reads |= atColumnZero ? Footprint.READ_INDENT : 0;
    moveTo(tokenStart, next, stateBefore, atColumnZero ? LINE_START : tokenIndent);
  }

  void flushTrivia(TreeBuilder tree) {
    // This is inlined all over a grammar, where a loop would slow the JIT down.
    if (triviaCount == 1) {
      tree.push(trivia[0]);
    } else if (triviaCount > 1) {
      tree.pushAll(trivia, triviaCount);
    }
  }

  /** Returns a token of another length to consume in place of the peeked one. */
  Token cut(SyntaxKind cutKind, int length) {
    Scanner s = scanner;
    begin(stateBefore);
    s.advance(length);
    work.characters += length;
    endsLine = s.window[s.start + s.length() - 1] == '\n';
    footprint.add(s.reach(), 0, endsLine ? Footprint.READ_INDENT : 0);
    reports = null;
    return scanned(cutKind, s.length());
  }

  /** Returns the token that the scanner has just passed over. */
  private Token scanned(SyntaxKind found, int length) {
    // Slices of each version of an edited text would keep them all alive.
    return length > TokenCache.MAX_LENGTH && parser.reuse == null
        ? Slice.of(found, parser.text, tokenStart, tokenStart + length)
        : parser.interned.get(found, scanner.window, scanner.start, length);
  }

  /** Returns the scanner at the start of the peeked token, to read on until {@link #endScan}. */
  Scanner startScan() {
    peek();
    begin(stateBefore);
    return scanner;
  }

  void endScan() {
    work.characters += scanner.reach() - tokenStart;
    footprint.add(scanner.reach(), 0, scanner.readRepairing ? Footprint.READ_REPAIRING : 0);
    scanner.reports = null;
    scanner.triviaRule = null;
  }

  private void begin(@Nullable Object currentState) {
    Scanner s = scanner;
    s.begin(tokenStart);
    if (s.state != currentState) {
      s.state = currentState;
    }
    s.hint = hint;
    s.lineStart = atColumnZero;
    s.lineContinues = false;
    s.readHint = false;
    s.readRepairing = false;
  }

  private SyntaxKind lex() {
    if (looks <= 0) {
      return peekAndCheckForStall();
    }
    if ((lexed++ & POLL_MASK) == 0) {
      parser.options.checkCancelled();
    }
    LongTrivia memory = triviaSettled ? null : parser.longTrivia;
    if (!triviaSettled) {
      tokenStart = position;
      stateBefore = state;
      startsLine = indent == LINE_START;
      atColumnZero = startsLine;
      tokenIndent = Math.max(indent, 0);
      triviaCount = 0;
      peekReach = 0;
      peekDepth = 0;
      peekReads = 0;
      peekProblems = 0;
    }
    ParsedChunk recalled = memory == null ? null : memory.recall();
    Scanner s = scanner;
    boolean hinted = recalled != null && LongTrivia.askedForHint(recalled);
    if (triviaCount == 0 && !atColumnZero) {
      passLoneSpace();
    }
    TriviaRun run = null;
    while (true) {
      if (triviaCount >= TriviaRun.FREE_ELEMENTS && !parser.embedding) {
        if (run == null) {
          run = new TriviaRun(parser, this);
        }
        run.checkpoint(hinted);
      }
      begin(stateBefore);
      SyntaxKind found = mode.next(s);
      int length = s.length();
      int reach = s.reach();
      work.characters += reach - tokenStart;
      peekReach = Math.max(peekReach, reach);
      peekReads |= s.readRepairing ? Footprint.READ_REPAIRING : 0;
      if (s.triviaRule != null) {
        hinted |= s.readHint;
        parseTrivia(found, s.triviaRule);
        continue;
      }
      Token lexedToken = scanned(found, length);
      if (lexedToken.isTrivia()) {
        if (length == 1) {
          parser.spaces.learn(lexedToken, tokenStart, s, mode, stateBefore);
        }
        hinted |= s.readHint;
        addTrivia(lexedToken);
        continue;
      }
      token = lexedToken;
      endsLine =
          length == 0 ? atColumnZero : s.window[s.start + length - 1] == '\n' && !s.lineContinues;
      charAfter = s.peek();
      stateAfter = s.state;
      reports = s.reports;
      s.reports = null;
      readHint = hinted || s.readHint;
      triviaSettled = !hinted;
      peekReads |= startsLine || endsLine ? Footprint.READ_INDENT : 0;
      if (run != null) {
        run.finish();
      }
      if (memory != null && recalled == null && tokenStart - position >= LongTrivia.MIN_WIDTH) {
        memory.remember(hinted);
      }
      fenced = false;
      if (startsLine && length > 0) {
        int column = Indents.column(tokenIndent);
        peekReads |= Footprint.lineAt(column);
        if (column <= parser.repair.margin()) {
          found = atFence(found, column);
        }
      }
      footprint.add(peekReach, parser.depth + peekDepth, peekReads);
      kind = found;
      return found;
    }
  }

  private void passLoneSpace() {
    Token space = parser.spaces.at(tokenStart, scanner, mode, stateBefore);
    if (space != null) {
      trivia[triviaCount++] = space;
      tokenStart++;
      // The lexer would have read it and the next character, which the next token reads too.
      work.characters += 2;
    }
  }

  /** Returns the kind of a token that is no deeper than the fence, or the end in its place. */
  private SyntaxKind atFence(SyntaxKind found, int column) {
    RepairMode repair = parser.repair;
    peekReads |= Footprint.READ_REPAIRING;
    fenced =
        isCode
            && !parser.embedding
            && position != parser.opening
            && mode.equals(repair.lexer())
            && (column < repair.margin() - RepairMode.SLACK
                || repair.starts().contains(found)
                || repair.startsAfterBlankLine().contains(found)
                    && PeekedTrivia.hasBlankLine(this));
    if (!fenced) {
      return found;
    }
    Scanner s = scanner;
    int end = s.end();
    s.end(tokenStart);
    begin(null);
    SyntaxKind last = mode.next(s);
    s.end(end);
    s.reports = null;
    token = new Token(last, "");
    reports = null;
    charAfter = Scanner.END;
    stateAfter = stateBefore;
    endsLine = atColumnZero;
    return last;
  }

  private void addTrivia(Token added) {
    Scanner s = scanner;
    int length = added.width();
    if (length == 0) {
      throw new IllegalStateException("the lexer returned empty trivia: " + added.kind().name());
    }
    keep(added);
    if (s.reports != null) {
      for (Report report : s.reports) {
        keep(note(report, length));
        peekProblems++;
      }
      s.reports = null;
    }
    int last = s.start + length - 1;
    int i = last;
    while (i >= s.start && (s.window[i] == ' ' || s.window[i] == '\t')) {
      i--;
    }
    if (i < s.start && atColumnZero) {
      tokenIndent = Indents.plus(tokenIndent, s.window, s.start, last + 1);
      peekReads |= Footprint.READ_INDENT;
    } else if (i >= s.start
        && s.window[i] == '\n'
        && added.kind().category() != Category.CONTINUATION) {
      startsLine = true;
      tokenIndent = Indents.plus(0, s.window, i + 1, last + 1);
      peekReads |= Footprint.READ_INDENT;
    }
    // A byte-order mark takes no column, so the indentation after it still counts.
    atColumnZero =
        s.window[last] == '\n' || atColumnZero && length == 1 && s.window[last] == 0xFEFF;
    tokenStart += length;
    stateBefore = s.state;
  }

  void keep(Green element) {
    if (triviaCount == trivia.length) {
      trivia = Arrays.copyOf(trivia, 2 * triviaCount);
    }
    trivia[triviaCount++] = element;
  }

  /** Runs a rule for structured trivia on a stream of its own, in the middle of this one's peek. */
  private void parseTrivia(SyntaxKind triviaKind, Scanner.TriviaRule rule) {
    scanner.triviaRule = null;
    TokenStream inner = new TokenStream(parser, scanner, rule.mode(), footprint, work);
    inner.isCode = false;
    inner.moveTo(tokenStart, rule.mode(), scanner.state, atColumnZero ? LINE_START : tokenIndent);
    int reach = footprint.reach;
    int deepest = footprint.deepest;
    int reads = footprint.reads;
    footprint.reset(parser.depth);
    int problems = parser.problems;
    Green node = parser.parseTrivia(inner, triviaKind, rule.rule());
    peekProblems += parser.problems - problems;
    if (node.width() == 0 || !node.isTrivia()) {
      throw new IllegalStateException(triviaKind.name() + " must be trivia and consume something");
    }
    footprint.reads &= ~(Footprint.READ_AWAITED | Footprint.LINE_STARTS);
    chargePeek(footprint.reach, footprint.deepest - parser.depth, footprint.reads);
    footprint.add(reach, deepest, reads);
    keep(node);
    tokenStart = inner.position;
    stateBefore = inner.state;
    atColumnZero = inner.indent == LINE_START;
    startsLine |= atColumnZero;
    if (atColumnZero) {
      tokenIndent = 0;
      peekReads |= Footprint.READ_INDENT;
    }
  }

  /** A lexer's offsets count from the token's start, and its note stands at the token's end. */
  private Note note(Report report, int width) {
    parser.problems++;
    return new Note(report.shifted(-width));
  }
}
