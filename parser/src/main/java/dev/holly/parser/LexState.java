package dev.holly.parser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that the text to the left can mean for a step of a list.
 *
 * @param awaited the closers that enclosing lists waited for, or null if the step never asked
 * @param repairing whether repairs were on, or null if the step never asked
 */
record LexState(
    Lexer mode,
    @Nullable Object state,
    int indent,
    int phase,
    @Nullable KindSet awaited,
    @Nullable Boolean repairing) {

  boolean matches(TokenStream tokens, int currentPhase) {
    return indent == tokens.indent
        && phase == currentPhase
        && (mode == tokens.mode || mode.equals(tokens.mode))
        && Objects.equals(state, tokens.state);
  }

  LexState assuming(@Nullable KindSet closers, @Nullable Boolean repairs) {
    return new LexState(mode, state, indent, phase, closers, repairs);
  }

  int reads() {
    return (awaited == null ? 0 : Footprint.READ_AWAITED)
        | (repairing == null ? 0 : Footprint.READ_REPAIRING);
  }
}
