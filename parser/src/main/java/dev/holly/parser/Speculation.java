package dev.holly.parser;

import java.util.function.Predicate;

/** Runs a rule on trial, with a budget of tokens that nested trials share. */
final class Speculation {
  /** More than any sensible look-ahead, and few enough that nested trials stay linear. */
  static final int BUDGET = 1000;

  /** The value of {@link Parser#fuel} outside any trial. */
  static final int OFF = -1;

  private Speculation() {}

  /** Unwinds to the outermost trial. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  static boolean run(Parser p, Predicate<Parser> trial, boolean keep) {
    TokenStream tokens = p.tokens;
    int position = tokens.position;
    Lexer mode = tokens.mode;
    Object state = tokens.state;
    int indent = tokens.indent;
    int hint = tokens.hint();
    int size = p.tree.size;
    int floor = p.tree.floor;
    int depth = p.depth;
    int operators = p.operators.size;
    boolean outermost = !p.speculating();
    p.fuel = outermost ? BUDGET : p.fuel;
    p.tree.floor = size;
    boolean matched;
    try {
      matched = trial.test(p);
    } catch (Exhausted e) {
      if (!outermost) {
        throw e;
      }
      matched = false;
    }
    p.fuel = outermost ? OFF : p.fuel;
    p.tree.floor = floor;
    if (!matched || !keep) {
      tokens.moveTo(position, mode, state, indent);
      tokens.hint(hint);
      p.tree.size = size;
      p.depth = depth;
      p.operators.size = operators;
    }
    return matched;
  }
}
