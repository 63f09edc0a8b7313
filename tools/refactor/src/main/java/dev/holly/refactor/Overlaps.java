package dev.holly.refactor;

import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextRange;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Refuses a batch in which one change would undo or depend on another. */
final class Overlaps {
  private Overlaps() {}

  /**
   * Checks a batch.
   *
   * @param targets what is replaced, removed or moved
   * @param anchors what has code inserted beside it, which may be a target but not inside one
   */
  static void check(SourceText text, List<TextRange> targets, List<TextRange> anchors) {
    NavigableMap<Integer, TextRange> byStart = new TreeMap<>();
    TextRange before = null;
    for (TextRange target :
        targets.stream()
            .sorted(Comparator.comparingInt(TextRange::start).thenComparingInt(TextRange::end))
            .toList()) {
      if (before != null && (target.start() < before.end() || target.equals(before))) {
        throw refusal(text, before, target);
      }
      byStart.put(target.start(), target);
      before = target;
    }
    for (TextRange anchor : anchors) {
      Map.Entry<Integer, TextRange> around = byStart.floorEntry(anchor.start());
      if (around != null
          && around.getValue().contains(anchor)
          && !around.getValue().equals(anchor)) {
        throw refusal(text, around.getValue(), anchor);
      }
    }
  }

  private static RefusedEditException refusal(SourceText text, TextRange first, TextRange second) {
    return new RefusedEditException(
        "the changes at "
            + first
            + " (line "
            + text.position(first.start()).line()
            + ") and "
            + second
            + " (line "
            + text.position(second.start()).line()
            + ") overlap",
        first,
        second);
  }
}
