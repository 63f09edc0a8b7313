package dev.holly.parser;

import java.util.Arrays;

/**
 * Parses one statement with no repairs, or takes what that gave lately. The repair of each block
 * around a broken statement asks for its strict reading again, which often runs to the end of the
 * text, and each keystroke asks for those of the statements beside the caret.
 */
final class StrictReading {
  private StrictReading() {}

  /** Reads the statement that is next, and returns the phase after it. */
  static int of(Parser p, BlockRule rule, int phase) {
    TokenStream tokens = p.tokens;
    int start = tokens.position;
    Lexer mode = tokens.mode;
    Object state = tokens.state;
    int indent = tokens.indent;
    if (p.reuse != null && Recorder.mayReuse(p)) {
      LexState entry = p.states.get(mode, state, indent, phase);
      ParsedChunk known =
          (ParsedChunk)
              p.work.statements.find(start, record -> ((ParsedChunk) record).fits(p, rule, entry));
      if (known != null && p.tree.areShared(known.slots(), start)) {
        p.tree.pushAll(known.slots(), known.slotCount());
        return Recorder.passOver(p, known, entry);
      }
    }
    int index = p.tree.size;
    int problemsBefore = p.problems;
    int next = rule.element(p, phase);
    int problems = p.problems - problemsBefore;
    // A first parse reads a sound statement only once.
    if (p.reuse != null || problems > 0) {
      Footprint seen = p.footprint;
      new ParsedChunk(
              Arrays.copyOfRange(p.tree.items, index, p.tree.size),
              rule,
              p.states.get(mode, state, indent, phase).assuming(p, seen.reads),
              p.states.get(tokens.mode, tokens.state, tokens.indent, next),
              new ParsedChunk.Cost(
                  seen.reach - tokens.position, seen.deepest - p.depth, seen.reads, problems),
              1,
              0)
          .keepIn(p.work.statements, start, p);
    }
    return next;
  }
}
