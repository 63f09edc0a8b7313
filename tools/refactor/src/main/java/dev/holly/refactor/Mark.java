package dev.holly.refactor;

import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.TextRange;
import org.jspecify.annotations.Nullable;

/**
 * A handle on a node, or on new code, with which {@link EditResult#find} finds it in the result.
 */
public final class Mark {
  Mark() {}

  /**
   * Where the marked code is in some version of a draft.
   *
   * @param kind null for new code, which is whatever it has parsed as
   */
  record Origin(TextRange range, @Nullable SyntaxKind kind, int version) {
    static Origin written(Step step, int version) {
      return new Origin(step.own(), null, version);
    }
  }
}
