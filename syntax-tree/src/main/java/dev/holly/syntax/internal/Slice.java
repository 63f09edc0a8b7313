package dev.holly.syntax.internal;

import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A long token that points into a piece of the source text, where others have a copy. It keeps that
 * piece of at most a few KB alive, and no more of the text.
 */
public final class Slice extends Token {
  private static @Nullable Cutter cutter;

  final int offset;

  /** Finds the piece of a text that a range lies in, which only {@link SourceText} can. */
  public interface Cutter {
    Token cut(SyntaxKind kind, SourceText text, int start, int end);
  }

  public Slice(SyntaxKind kind, String piece, int start, int end) {
    super(kind, piece, end - start, flagsOf(kind));
    this.offset = start;
  }

  /** SourceText calls this as it is initialised, and so before there is any text to cut. */
  public static void grant(Cutter granted) {
    cutter = granted;
  }

  /** Returns a token for a range of a text: a slice, or a copy if the range is in two pieces. */
  public static Token of(SyntaxKind kind, SourceText text, int start, int end) {
    return Objects.requireNonNull(cutter).cut(kind, text, start, end);
  }
}
