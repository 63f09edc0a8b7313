package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;

/** The entries of maps, and structs. */
final class Maps {
  /** What {@link #entry} returns for {@code base | key: value}, which it has finished itself. */
  static final int UPDATE_WITH_PAIR = 1 << 16;

  private Maps() {}

  /** <code>%Name{...}</code> */
  static int struct(Parser p) {
    Marker struct = p.mark();
    boolean wrongBracket = p.charAfter() == '(' || p.charAfter() == '[';
    p.bump(PERCENT);
    if (wrongBracket || p.at(L_BRACE) || p.startsLine()) {
      p.missing(
          ALIAS,
          Problem.error("missing-syntax", "expected `{` or the name of a struct right after `%`"));
    } else {
      Marker name = p.mark();
      int traits = Expressions.STRUCT_NAME.parse(p, Expressions.UNARY_POWER);
      if (!Traits.has(traits, Traits.SIMPLE) && !name.hasError()) {
        name.error(Problem.error("invalid-struct", "expected the name of a struct"));
      }
    }
    if (p.at(L_BRACE)) {
      Containers.parse(p, Containers.Shape.MAP);
    } else {
      p.missing(MAP, Problem.error("missing-syntax", "expected `{` after the name of a struct"));
    }
    struct.done(STRUCT);
    return Traits.OPERAND;
  }

  /** {@code key => value}, a lone name, or just the key of a pair. Only the first can update. */
  static int entry(Parser p, Marker start, boolean first) {
    Expressions expressions = Expressions.VALUE;
    int traits = first ? expressions.parse(p, Expressions.BAR_POWER + 1) : expressions.parse(p);
    Marker entry = start;
    if (first && p.at(BAR) && !Traits.has(traits, Traits.KEY)) {
      p.bump();
      entry = p.mark();
      int right = expressions.parse(p, Expressions.BAR_POWER);
      if (Traits.has(right, Traits.KEY)) {
        Containers.pair(p, entry);
        return UPDATE_WITH_PAIR;
      }
      // In `%{a | b :: c => d}` the bar turns out to be part of the key.
      boolean inKey = expressions.atInfix(p);
      traits = inKey ? (traits | right) & Traits.BLOCK : right;
      if (inKey) {
        start.done(BINARY);
        entry = start;
      }
    }
    if (Traits.has(traits, Traits.KEY)) {
      return traits;
    }
    if (first && expressions.atInfix(p)) {
      traits = expressions.resume(p, entry, traits);
    }
    association(p, entry, traits);
    return 0;
  }

  private static void association(Parser p, Marker key, int traits) {
    if (Traits.has(traits, Traits.SIMPLE) && !p.at(FAT_ARROW)) {
      return;
    }
    Containers.forbidGreedy(key, traits);
    if (p.expect(FAT_ARROW)) {
      Marker value = p.mark();
      Containers.forbidGreedy(value, Expressions.VALUE.value(p));
    }
    key.done(ASSOCIATION);
  }
}
