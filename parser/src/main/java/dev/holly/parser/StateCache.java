package dev.holly.parser;

import org.jspecify.annotations.Nullable;

/** Lets the reuse records of one parse share their few distinct states. */
final class StateCache {
  private static final int SIZE = 64;

  private final @Nullable LexState[] recent = new LexState[SIZE];

  LexState get(Lexer mode, @Nullable Object state, int indent, int phase) {
    int slot = (indent + 13 * phase + 7 * mode.getClass().hashCode()) & SIZE - 1;
    // Modes are compared by identity: linking a record's equals takes a short command 30 ms.
    LexState known = recent[slot];
    if (known == null
        || known.mode() != mode
        || known.state() != state
        || known.indent() != indent
        || known.phase() != phase) {
      known = new LexState(mode, state, indent, phase, null, null);
      recent[slot] = known;
    }
    return known;
  }
}
