package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.parser.KindSet;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.SeparatedList;
import dev.holly.syntax.SyntaxKind;

/**
 * Items with commas between brackets.
 *
 * @param margin the indentation of the line that the opener is on
 */
record Containers(Shape shape, int margin) implements SeparatedList {
  // The phases: what the last item was.
  static final int NOTHING = 0;
  static final int VALUE = 1;
  static final int KEYWORD = 2;

  enum Shape {
    ARGUMENTS(ElixirKind.ARGUMENTS, R_PAREN),
    ACCESS_KEY(ElixirKind.ACCESS_KEY, R_BRACKET),
    LIST(ElixirKind.LIST, R_BRACKET),
    TUPLE(ElixirKind.TUPLE, R_BRACE),
    BITSTRING(ElixirKind.BITSTRING, R_BITS),
    MAP(ElixirKind.MAP, R_BRACE);

    private final ElixirKind node;
    private final ElixirKind closer;
    private final KindSet closers;

    Shape(ElixirKind node, ElixirKind closer) {
      this.node = node;
      this.closer = closer;
      this.closers = KindSet.of(closer);
    }
  }

  /** {@code [1, 2, key: 3]} and its kin. */
  static int parse(Parser p, Shape shape) {
    Marker container = p.mark();
    Containers items = new Containers(shape, p.indent());
    p.bump();
    boolean empty = p.at(shape.closer) || p.list(items).count() == 0;
    if (empty && shape == Shape.ACCESS_KEY) {
      p.missing(EXPRESSION);
    }
    p.expectCloser(shape.closer, container);
    container.done(shape.node);
    return Traits.OPERAND;
  }

  @Override
  public int item(Parser p, int phase) {
    Marker item = p.mark();
    boolean onOpenerLine = !p.startsLine() && p.indent() == margin;
    int next = entry(p, item, phase);
    // Whatever broke the item, such as an unclosed quote, has probably taken the closer too.
    return onOpenerLine && p.startsLine() && atItem(p) && item.hasError() ? DONE : next;
  }

  private int entry(Parser p, Marker item, int phase) {
    int traits =
        shape == Shape.MAP ? Maps.entry(p, item, phase == NOTHING) : Expressions.VALUE.parse(p);
    if (Traits.has(traits, Traits.KEY)) {
      if (phase == NOTHING && (shape == Shape.TUPLE || shape == Shape.BITSTRING)) {
        item.error(
            Problem.error(
                "misplaced-keyword",
                "a tuple or bitstring cannot start with a key; a map is `%{...}` and a list `[...]`"));
      }
      checkOneKey(item, phase);
      pair(p, item);
      return KEYWORD;
    } else if (traits == Maps.UPDATE_WITH_PAIR) {
      return KEYWORD;
    } else if (phase == KEYWORD) {
      afterKeywords(item);
    } else if (shape != Shape.ARGUMENTS || phase != NOTHING) {
      checkOneKey(item, phase);
      forbidGreedy(item, traits);
    }
    return VALUE;
  }

  private void checkOneKey(Marker item, int phase) {
    if (shape == Shape.ACCESS_KEY && phase == VALUE) {
      item.error(Problem.error("too-many-keys", "an access takes one key"));
    }
  }

  /** Parses the value of a key that has been parsed. */
  static void pair(Parser p, Marker key) {
    Marker value = p.mark();
    forbidGreedy(value, Expressions.VALUE.value(p));
    key.done(PAIR);
  }

  static void forbidGreedy(Marker item, int traits) {
    if (Traits.has(traits, Traits.GREEDY) && !item.hasError()) {
      item.error(
          Problem.error(
              "ambiguous-comma",
              "it is unclear which call the comma here belongs to; add parentheses, or a missing comma"));
    }
  }

  static void afterKeywords(Marker item) {
    if (!item.hasError()) {
      item.error(
          Problem.error(
              "after-keywords",
              "expected a key, since keywords must come last; put them in `[` and `]` otherwise"));
    }
  }

  @Override
  public KindSet closers() {
    return shape.closers;
  }

  @Override
  public SyntaxKind separator() {
    return COMMA;
  }

  @Override
  public void bumpSeparator(Parser p) {
    if (p.startsLine()) {
      p.error(Problem.error("leading-comma", "a comma must be on the line of the item before it"));
    }
    p.bump();
  }

  @Override
  public boolean allowsTrailingSeparator(int phase) {
    return shape != Shape.ARGUMENTS || phase == KEYWORD;
  }

  @Override
  public boolean atItem(Parser p) {
    return p.at(Expressions.START);
  }

  @Override
  public boolean atEnd(Parser p, int phase) {
    return p.at(shape.closer) || Layout.leavesBrackets(p, margin);
  }

  @Override
  public boolean givesUp(Parser p) {
    return p.at(DO) || p.at(ARROW) || Layout.outdented(p, margin) && !p.at(COMMA) || p.atAwaited();
  }

  @Override
  public String expected() {
    return "an expression";
  }
}
