package dev.holly.parser;

import dev.holly.parser.internal.Reusable;
import dev.holly.parser.internal.Reuse;
import dev.holly.syntax.internal.Green;

/** A chunk of a list with the record of how it was parsed, which decides when it can be reused. */
final class Memo extends Reusable {
  final ListRule rule;
  final LexState entry;
  final LexState exit;
  final int count;

  /** The levels of nesting below the list that it needed, and its height in the low byte. */
  private final int depthAndHeight;

  Memo(
      Green[] children,
      ListRule rule,
      LexState entry,
      LexState exit,
      int lookahead,
      int count,
      int depth,
      int height) {
    super(children, lookahead);
    this.rule = rule;
    this.entry = entry;
    this.exit = exit;
    this.count = count;
    this.depthAndHeight = depth << Byte.SIZE | height;
  }

  @Override
  public Memo join(Green[] chunks) {
    Memo first = (Memo) chunks[0];
    LexState entry = first.entry;
    int lookahead = 0;
    int count = 0;
    int depth = 0;
    for (Green chunk : chunks) {
      Memo memo = (Memo) chunk;
      lookahead = Math.max(lookahead - memo.width(), memo.lookahead());
      count += memo.count;
      depth = Math.max(depth, memo.depth());
      if ((memo.entry.reads() & ~entry.reads()) != 0) {
        entry =
            entry.assuming(
                entry.awaited() != null ? entry.awaited() : memo.entry.awaited(),
                entry.repairing() != null ? entry.repairing() : memo.entry.repairing());
      }
    }
    LexState exit = ((Memo) chunks[chunks.length - 1]).exit;
    return new Memo(chunks, first.rule, entry, exit, lookahead, count, depth, first.height() + 1);
  }

  int depth() {
    return depthAndHeight >>> Byte.SIZE;
  }

  @Override
  public int height() {
    return depthAndHeight & 0xFF;
  }

  /** Checks conditions 1, 2 and 4 of reuse. The third, untouched text, is up to {@link Reuse}. */
  boolean fits(Parser p, ListRule wanted, int phase) {
    return sameArguments(p, wanted)
        && entry.matches(p.tokens, phase)
        && p.depth + depth() <= p.options.maxDepth();
  }

  private boolean sameArguments(Parser p, ListRule wanted) {
    Boolean repairing = entry.repairing();
    KindSet awaited = entry.awaited();
    return rule.equals(wanted)
        && (repairing == null || repairing == p.repairs)
        && (awaited == null || awaited.equals(p.awaited.all()));
  }
}
