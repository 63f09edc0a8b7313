package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable set of one language's kinds, with a fast membership test. */
public final class KindSet {
  /** The set with no kinds. */
  public static final KindSet EMPTY = new KindSet(new SyntaxKind[0]);

  private final @Nullable SyntaxKind[] byOrdinal;

  private KindSet(@Nullable SyntaxKind[] byOrdinal) {
    this.byOrdinal = byOrdinal;
  }

  /** Returns the set of these kinds. */
  public static KindSet of(SyntaxKind... kinds) {
    return EMPTY.with(kinds);
  }

  /** Returns this set with more kinds. */
  public KindSet with(SyntaxKind... kinds) {
    return union(kinds);
  }

  /** Returns the kinds that are in this set or the other. */
  public KindSet with(KindSet other) {
    return union(other.byOrdinal);
  }

  private KindSet union(@Nullable SyntaxKind[] kinds) {
    int size = -1;
    for (SyntaxKind kind : kinds) {
      if (kind != null && !contains(kind)) {
        size = Math.max(size, Math.max(byOrdinal.length, ordinal(kind) + 1));
      }
    }
    if (size < 0) {
      return this;
    }
    @Nullable SyntaxKind[] grown = Arrays.copyOf(byOrdinal, size);
    for (SyntaxKind kind : kinds) {
      if (kind != null) {
        grown[ordinal(kind)] = kind;
      }
    }
    return new KindSet(grown);
  }

  /** Returns whether a kind is in this set. */
  public boolean contains(SyntaxKind kind) {
    int ordinal = ordinal(kind);
    return ordinal < byOrdinal.length && byOrdinal[ordinal] == kind;
  }

  /** Avoids an interface call that would have one target for each language in the process. */
  static int ordinal(SyntaxKind kind) {
    return kind instanceof Enum<?> constant ? constant.ordinal() : kind.ordinal();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KindSet set && Arrays.equals(byOrdinal, set.byOrdinal);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(byOrdinal);
  }

  @Override
  public String toString() {
    return Arrays.stream(byOrdinal).filter(Objects::nonNull).toList().toString();
  }
}
