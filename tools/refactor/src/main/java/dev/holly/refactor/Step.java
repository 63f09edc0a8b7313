package dev.holly.refactor;

import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change of a draft: a region of its text becomes a list of pieces.
 *
 * @param region what is rewritten, which may reach past the target to move heredoc bodies
 * @param target the code that is replaced or removed; empty for an insertion
 * @param own the new code and its separators, in the new text
 * @param moves the nodes that were copied whole
 */
record Step(
    TextRange region,
    List<Piece> pieces,
    int length,
    TextRange target,
    TextRange own,
    List<Move> moves) {
  /** A run of nodes in the old text, and its copy in the new one. */
  record Move(TextRange from, TextRange to, boolean parenthesised) {
    boolean wrote(int offset) {
      return to.start() <= offset && offset < to.end();
    }
  }

  List<TextEdit> edits(SourceText before) {
    return MinimalEdits.of(before, region, pieces);
  }

  /** Returns where a range went, if it stayed in its place and was not replaced, or null. */
  @Nullable TextRange map(TextRange range) {
    if (target.length() > 0 && range.contains(target) && !range.equals(target)) {
      return range(
          range.start() == target.start() ? own.start() : map(range.start(), null),
          range.end() == target.end() ? own.end() : map(range.end() - 1, null) + 1);
    }
    if (range.length() == 0) {
      int at = range.start() <= region.start() ? range.start() : map(range.start(), null);
      return at < 0 ? null : new TextRange(at, at);
    }
    return range(map(range.start(), null), map(range.end() - 1, null) + 1);
  }

  /** Returns where a range went with a move, or null if it is not part of that. */
  @Nullable TextRange map(TextRange range, Move move) {
    return move.from().contains(range)
        ? range(map(range.start(), move), map(range.end() - 1, move) + 1)
        : null;
  }

  /** Returns where a range went, with the first move that took it along if any did. */
  @Nullable TextRange follow(TextRange range) {
    for (Move move : moves) {
      if (move.from().contains(range)) {
        return map(range, move);
      }
    }
    return map(range);
  }

  private static @Nullable TextRange range(int start, int end) {
    return start < 0 || end <= 0 || end < start ? null : new TextRange(start, end);
  }

  /** Returns the new offset of a character, or -1. If it was both kept and moved, it stays. */
  private int map(int offset, @Nullable Move within) {
    if (within == null && (offset < region.start() || offset >= region.end())) {
      return offset < region.start() ? offset : offset + length - region.length();
    }
    int at = region.start();
    int moved = -1;
    for (Piece piece : pieces) {
      int mapped = at + offset - piece.start();
      if (piece.isCopy() && piece.start() <= offset && offset < piece.end()) {
        if (within != null
            ? within.wrote(mapped)
            : moves.stream().noneMatch(move -> move.wrote(mapped))) {
          return mapped;
        }
        moved = within == null && moved < 0 ? mapped : moved;
      }
      at += piece.length();
    }
    return moved;
  }

  /** Returns the old offset of a character of the new text, or -1 if it is new. */
  int origin(int offset) {
    if (offset < region.start() || offset >= region.start() + length) {
      return offset < region.start() ? offset : offset - length + region.length();
    }
    int at = region.start();
    for (Piece piece : pieces) {
      if (offset < at + piece.length()) {
        return piece.isCopy() ? piece.start() + offset - at : -1;
      }
      at += piece.length();
    }
    return -1;
  }
}
