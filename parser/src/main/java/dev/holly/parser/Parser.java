package dev.holly.parser;

import dev.holly.parser.internal.Reuse;
import dev.holly.parser.internal.Work;
import dev.holly.parser.internal.tree.TokenCache;
import dev.holly.parser.internal.tree.TreeBuilder;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Branch;
import dev.holly.syntax.internal.Green;
import dev.holly.syntax.internal.Missing;
import dev.holly.syntax.internal.Note;
import dev.holly.syntax.internal.Token;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The verbs that a grammar is written with. "The next token" is always the next one that is not
 * trivia; trivia reaches the tree by itself.
 *
 * <p>A rule must depend on nothing but its arguments and what this class tells it. In return it
 * gets exact reparsing without a line of code for it.
 */
public final class Parser {
  final ParseOptions options;
  final @Nullable Reuse reuse;
  final Work work;
  final TokenCache interned;
  final LoneSpaces spaces;
  final TreeBuilder tree;
  final Footprint footprint = new Footprint();
  final StateCache states = new StateCache();
  final OperatorStack operators = new OperatorStack();

  /** Null in a first parse, which has no reason to look at a comment twice. */
  final @Nullable LongTrivia longTrivia;

  TokenStream tokens;
  CloserStack awaited = new CloserStack();
  int depth;

  /** How many problems this pass has noted, or taken over with reused chunks. */
  int problems;

  /** Whether the input is cut short for {@link #embedded}, which no reuse record could express. */
  boolean embedding;

  int fuel = Speculation.OFF;
  Tentative.@Nullable Undone undone;

  RepairMode repair = RepairMode.STRICT;

  /** Where the statement behind the fence starts. Its own first token is not fenced off. */
  int opening = -1;

  /** How often recovery has gone back to parse something again. */
  int retries;

  /** The innermost chain that is long enough to be recorded. */
  @Nullable Chain chain;

  final SourceText text;

  Parser(
      SourceText text,
      Lexer lexer,
      TokenCache interned,
      LoneSpaces spaces,
      ParseOptions options,
      boolean repairs,
      @Nullable Reuse reuse,
      Work work) {
    this.text = text;
    this.interned = interned;
    this.spaces = spaces;
    this.options = options;
    this.reuse = reuse;
    this.work = work;
    this.tree = new TreeBuilder(reuse, work);
    this.tokens = new TokenStream(this, new Scanner(text, work), lexer, footprint, work);
    this.longTrivia = reuse == null ? null : new LongTrivia(this);
    repair(repairs ? RepairMode.UNFENCED : RepairMode.STRICT);
  }

  // Looking.

  /** Returns the kind of the next token. */
  public SyntaxKind peek() {
    return tokens.peek();
  }

  /** Returns whether the next token is of a kind. */
  public boolean at(SyntaxKind kind) {
    return tokens.peek() == kind;
  }

  /** Returns whether the next token is of one of these kinds. */
  public boolean at(KindSet kinds) {
    return kinds.contains(tokens.peek());
  }

  /** Returns whether the input, or what the current mode can lex of it, has ended. */
  public boolean atEnd() {
    return peeked().token.width() == 0;
  }

  /** Returns the text of the next token. */
  public String nextText() {
    return peeked().token.text();
  }

  /** Returns the next token as a place for problems. */
  public Span nextSpan() {
    TokenStream next = peeked();
    return new Span(next.tokenStart, next.tokenStart + next.token.width());
  }

  /** Returns so many characters, from the start of the next token on, as a place for problems. */
  public Span nextSpan(int length) {
    int start = peeked().tokenStart;
    return new Span(start, start + length);
  }

  /** Returns where trivia of a kind, such as a blank line, stands before the next token. */
  public List<Span> triviaBefore(SyntaxKind kind) {
    return PeekedTrivia.spans(peeked(), kind);
  }

  /** Returns the character right after the next token, or {@link Scanner#END}. */
  public int charAfter() {
    return peeked().charAfter;
  }

  /** Returns whether no trivia stands before the next token. */
  public boolean adjacent() {
    return peeked().tokenStart == tokens.position;
  }

  /** Returns whether the next token is the first of its line. */
  public boolean startsLine() {
    return peeked().startsLine;
  }

  /** Returns the number of spaces and tabs that the next token's line starts with. */
  public int indent() {
    footprint.reads |= Footprint.READ_INDENT;
    return Indents.characters(peeked().tokenIndent);
  }

  /**
   * Reads characters from the start of the next token on, consuming none, and returns the result.
   */
  public int scan(ToIntFunction<Scanner> reader) {
    int result = reader.applyAsInt(tokens.startScan());
    tokens.endScan();
    return result;
  }

  /** As {@link #scan}, for a question about those characters. */
  public boolean sees(Predicate<Scanner> test) {
    boolean result = test.test(tokens.startScan());
    tokens.endScan();
    return result;
  }

  private TokenStream peeked() {
    tokens.peek();
    return tokens;
  }

  // Consuming.

  /**
   * Consumes the next token. At the end of the input that is an empty one, so a loop must stop at
   * {@link #atEnd()} too. One that does not gets an {@link IllegalStateException}.
   */
  public void bump() {
    consume(peeked().token);
  }

  /** Consumes the next token, which the rule knows to be of this kind. */
  public void bump(SyntaxKind kind) {
    if (!eat(kind)) {
      throw new IllegalStateException(
          "the grammar expected " + kind.name() + " at " + peek().name());
    }
  }

  /** Consumes the next token and gives it another kind, which must not be trivia. */
  public void bumpAs(SyntaxKind kind) {
    Token token = peeked().token;
    consume(token.kind() == kind ? token : interned.retag(token, kind));
  }

  /**
   * Consumes so many characters, from the start of the next token on, as one token in its place. It
   * suits a grammar that learns its tokens from a {@link #scan} of the whole line.
   */
  public void cut(SyntaxKind kind, int length) {
    if (length < 1 || atEnd()) {
      throw new IllegalStateException("there is nothing to cut for " + kind.name());
    }
    consume(tokens.cut(kind, length));
  }

  /** Consumes the next token if it is of this kind. */
  public boolean eat(SyntaxKind kind) {
    if (!at(kind)) {
      return false;
    }
    consume(tokens.token);
    return true;
  }

  private void consume(Token token) {
    if (speculating()) {
      if (fuel == 0) {
        throw new Speculation.Exhausted();
      }
      fuel--;
    }
    tokens.consume(tree, token);
  }

  /** Returns the place where a node may start. */
  public Marker mark() {
    return new Marker(this, tree.size, tokens.position);
  }

  // Lexing.

  /** Returns the current mode. */
  public Lexer mode() {
    return tokens.mode;
  }

  /** Lexes what follows in another mode, and returns the one before. */
  public Lexer mode(Lexer mode) {
    Lexer before = tokens.mode;
    tokens.mode(mode);
    return before;
  }

  /**
   * Tells the lexer something about the next token only, such as that an operator is due. The hint
   * is 0 again after each token and before each step of a list. Unlike a change of mode, it costs
   * nothing unless the lexer asks for {@link Scanner#hint()}.
   */
  public void hint(int hint) {
    tokens.hint(hint);
  }

  /** Returns the {@link Scanner#state()} after the last consumed token. */
  public @Nullable Object state() {
    return tokens.state;
  }

  /** Replaces the state with another small immutable value that is equal by content. */
  public void state(@Nullable Object state) {
    tokens.state = state;
    tokens.forget();
  }

  // Structure.

  /** Parses a list up to, but not including, its closer. It cannot fail to end. */
  public ListRule.Result list(ListRule rule) {
    return new ListLoop(this, rule).run();
  }

  /**
   * Parses links that each put the node at a marker inside a larger one, as {@code .b} and {@code
   * (c)} do in {@code a.b(c)}, and returns the last traits. Unlike those of a plain loop, the links
   * of a long chain are reused after an edit. {@link Pratt} does the same for operators.
   */
  public int chain(Marker start, int traits, ChainRule rule) {
    return Chain.run(this, start, traits, rule);
  }

  /**
   * Runs a rule one level deeper. Every cycle in a grammar must pass through this or through {@link
   * Pratt#parse}. Past the nesting limit the rule is not run, and the rest of the text is skipped.
   */
  public void nested(Rule rule) {
    if (enter()) {
      rule.parse(this);
      depth--;
    }
  }

  /** As {@link #nested(Rule)}, for a rule with a result. Past the limit that is {@code tooDeep}. */
  public <T> T nested(Function<Parser, T> rule, T tooDeep) {
    if (!enter()) {
      return tooDeep;
    }
    T result = rule.apply(this);
    depth--;
    return result;
  }

  /**
   * Parses so many characters, counted from the start of the next token, as if the input ended
   * after them: code inside a string, say, whose end a {@link #scan} has found. What the rule
   * leaves over is skipped. The state carries in and out. Nothing inside is reused, so keep it
   * short.
   */
  public void embedded(int length, Lexer mode, Rule rule) {
    TokenStream stream = tokens;
    Lexer outerMode = stream.mode;
    CloserStack outerAwaited = awaited;
    boolean wasEmbedding = embedding;
    int outerEnd = stream.scanner.end();
    stream.consumeTrivia(tree, mode);
    Objects.checkFromIndexSize(stream.position, length, outerEnd);
    stream.scanner.end(stream.position + length);
    awaited = new CloserStack();
    embedding = true;
    int outerReads = footprint.reads;
    try {
      rule.parse(this);
      skipUntil(p -> false, "the end of the embedded text");
      stream.consumeTrivia(tree, outerMode);
    } finally {
      footprint.reads &= outerReads | ~Footprint.READ_AWAITED;
      stream.scanner.end(outerEnd);
      awaited = outerAwaited;
      embedding = wasEmbedding;
    }
  }

  /** Runs a rule whose recovery will not skip these tokens. A list does so for its own closers. */
  public void awaiting(KindSet closers, Rule rule) {
    awaited.push(closers);
    try {
      rule.parse(this);
    } finally {
      awaited.pop();
    }
  }

  /**
   * Runs a trial, and undoes it unless it returns true. It fails once it has consumed 1,000 tokens,
   * those of trials inside it included, so that trials cannot multiply.
   */
  public boolean attempt(Predicate<Parser> trial) {
    return Speculation.run(this, trial, true);
  }

  /** As {@link #attempt}, but always undoes the trial. */
  public boolean lookahead(Predicate<Parser> trial) {
    return Speculation.run(this, trial, false);
  }

  /**
   * Runs a rule whose result may turn out to belong to the next construct, like an expression that
   * proves to be the pattern of the next clause. If it is {@linkplain Tentative#undo undone},
   * running an equal rule at the same place takes the result over without parsing it again.
   */
  public Tentative tentative(ToIntFunction<Parser> rule) {
    return Tentative.run(this, rule);
  }

  // Recovery.

  /** Consumes a token of this kind, or leaves a missing one. Returns whether it was there. */
  public boolean expect(SyntaxKind kind) {
    if (eat(kind)) {
      return true;
    }
    missing(kind);
    return false;
  }

  /** As {@link #expect}, for the closer of the token that was the first after a marker. */
  public boolean expectCloser(SyntaxKind closer, Marker opened) {
    if (eat(closer)) {
      return true;
    }
    String opener = Objects.requireNonNull(opened.first(), "nothing was opened").text();
    String spelling = Objects.requireNonNull(closer.spelling(), "a closer needs a spelling");
    missing(
        closer,
        Problem.unclosed(opened.span().slice(0, opener.length()), opener, spaced(spelling)));
    return false;
  }

  /**
   * Parses the opening bracket that is next, what it holds and its closer, as one node. The content
   * is usually a {@link Separated} list.
   */
  public void bracketed(SyntaxKind node, Rule content, SyntaxKind closer) {
    Marker start = mark();
    bump();
    content.parse(this);
    expectCloser(closer, start);
    start.done(node);
  }

  /** Leaves a missing token or node after the last consumed token: "expected X but found Y". */
  public void missing(SyntaxKind kind) {
    String spelling = kind.spelling();
    Problem problem =
        Problem.error(
            spelling == null ? "missing-syntax" : "missing-token", mismatch(kind.description()));
    missing(
        kind,
        spelling == null ? problem : problem.fix("insert " + kind.description(), spaced(spelling)));
  }

  /** Leaves a missing token or node after the last consumed token, with a problem of its own. */
  public void missing(SyntaxKind kind, Problem problem) {
    problems++;
    tree.push(
        new Missing(kind, problem.report(tokens.position, tokens.position, tokens.position, true)));
  }

  /** Reports a problem at the next token. */
  public void error(Problem problem) {
    error(nextSpan(), problem);
  }

  /** Reports a problem at a span. */
  public void error(Span span, Problem problem) {
    problems++;
    tree.push(new Note(problem.report(span.start, span.end, tokens.position, false)));
  }

  /**
   * Puts the next token, and those after it up to a stop, in a skipped node.
   *
   * @param expected the words for what would have fitted, such as "a value"
   */
  public void skipUntil(Predicate<Parser> stop, String expected) {
    if (atEnd()) {
      return;
    }
    Problem problem = Problem.error("unexpected-token", mismatch(expected));
    String first = nextText();
    Marker skipped = mark();
    bump();
    int end = tokens.position;
    while (!atEnd() && !stop.test(this) && !hasTooManyProblems()) {
      bump();
    }
    skipped.skip(
        end == tokens.position ? problem.fix("remove " + Problem.quote(first), "") : problem);
  }

  /** Returns whether some enclosing construct is waiting for the next token. */
  public boolean atAwaited() {
    footprint.reads |= Footprint.READ_AWAITED;
    return at(awaited.all());
  }

  /**
   * Returns whether a grammar may let layout overrule the tokens: in the second pass over a text
   * that has errors, and inside a {@link BlockRule} only in a statement that looks broken. Ask
   * last, and only where the layout looks wrong, since whatever never asks is shared between the
   * passes.
   */
  public boolean repairing() {
    footprint.reads |= Footprint.READ_REPAIRING;
    return repair.repairs();
  }

  /**
   * Returns whether a block starts here that lacks its opener, such as {@code do}: repairs are on,
   * deeper lines follow, and then one of the block's closers.
   */
  public boolean atUnopenedBlock(KindSet closers) {
    return BlockRecovery.atUnopenedBlock(this, closers);
  }

  /**
   * Says that the statement goes on even if the next line is level with its first, as a method does
   * after its annotations. Call it right before looking at the next token, not at the end of a
   * list's element. It matters only to the recovery of a {@link BlockRule}.
   */
  public void continueStatement() {
    if (repair.margin() >= 0
        && peeked().fenced
        && Indents.column(tokens.tokenIndent) >= repair.margin() - RepairMode.SLACK) {
      opening = tokens.position;
      tokens.forget();
    }
  }

  /**
   * Returns whether the next token, one of the innermost block's closers, is a stray: repairs are
   * on, its line is deeper than the block's opener, and the block goes on below. Blocks skip such a
   * token themselves. Ask where brackets share their closer with blocks, to go on with a statement.
   */
  public boolean atStrayCloser(KindSet closers) {
    return at(closers) && BlockRecovery.atStrayCloser(this, closers);
  }

  /** A word that is put after the last token must not run into it. */
  private static String spaced(String spelling) {
    return Character.isLetter(spelling.charAt(0)) ? " " + spelling : spelling;
  }

  private String mismatch(String expected) {
    String found =
        !atEnd()
            ? Problem.quote(nextText())
            : tokens.fenced
                ? "the end of the statement"
                : tokens.tokenStart == text.length() ? "the end of the text" : peek().description();
    return "expected " + expected + " but found " + found;
  }

  // The toolkit's own.

  void repair(RepairMode mode) {
    if (mode != repair) {
      repair = mode;
      tokens.scanner.repair = mode;
      tokens.forget();
    }
  }

  boolean speculating() {
    return fuel != Speculation.OFF;
  }

  boolean enter() {
    if (depth == options.maxDepth()) {
      Cutoff.tooDeep(this, "nested more than " + depth + " levels deep");
      return false;
    }
    if (depth == DeepStack.LEVELS_ON_CALLER && !options.isOnDeepStack()) {
      throw new DeepStack.Needed();
    }
    footprint.deepest = Math.max(footprint.deepest, ++depth);
    return true;
  }

  boolean hasTooManyProblems() {
    return problems > options.maxProblems();
  }

  Green parseAll(SyntaxKind rootKind, Lexer lexer, Rule rule) {
    rule.parse(this);
    mode(lexer);
    skipUntil(p -> false, "the end of the text");
    peeked().flushTrivia(tree);
    if (tokens.tokenStart < text.length()) {
      tokens.position = tokens.tokenStart;
      Cutoff.skipRest(this, Problem.error("unexpected-token", "expected the end of the text"));
    }
    work.problems += problems;
    return Branch.plain(rootKind, tree.pop(0));
  }

  /** Parses trivia in isolation, since it must not matter which rule happened to peek at it. */
  Green parseTrivia(TokenStream inner, SyntaxKind kind, Rule rule) {
    TokenStream outer = tokens;
    CloserStack outerAwaited = awaited;
    int outerFuel = fuel;
    int from = tree.size;
    tokens = inner;
    awaited = new CloserStack();
    fuel = Speculation.OFF;
    nested(rule);
    tokens = outer;
    awaited = outerAwaited;
    fuel = outerFuel;
    return tree.shared(Branch.of(kind, tree.pop(from)), inner.position);
  }
}
