package dev.holly.refactor;

import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the pieces of a new text into edits that leave as much of the old text as they can. */
final class MinimalEdits {
  private MinimalEdits() {}

  /** The copies that stay where they are, as a list from the last to the first. */
  private record Kept(int index, long length, @Nullable Kept before) {}

  /** Returns the edits that put the pieces in the place of a range. */
  static List<TextEdit> of(SourceText before, TextRange range, List<Piece> pieces) {
    BitSet kept = kept(range, pieces);
    List<TextEdit> edits = new ArrayList<>();
    StringBuilder written = new StringBuilder();
    int at = range.start();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (kept.get(i)) {
        add(edits, before, at, piece.start(), written.toString());
        written.setLength(0);
        at = piece.end();
      } else {
        written.append(piece.content(before));
      }
    }
    add(edits, before, at, range.end(), written.toString());
    return edits;
  }

  /** Finds the copies, in rising order, with the most text. */
  private static BitSet kept(TextRange range, List<Piece> pieces) {
    TreeMap<Integer, Kept> bestByEnd = new TreeMap<>();
    bestByEnd.put(range.start(), new Kept(-1, 0, null));
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (!piece.isCopy() || piece.start() < range.start() || piece.end() > range.end()) {
        continue;
      }
      Kept before = bestByEnd.floorEntry(piece.start()).getValue();
      Kept chain = new Kept(i, before.length() + piece.length(), before);
      if (chain.length() > bestByEnd.floorEntry(piece.end()).getValue().length()) {
        Iterator<Kept> later = bestByEnd.tailMap(piece.end()).values().iterator();
        while (later.hasNext() && later.next().length() <= chain.length()) {
          later.remove();
        }
        bestByEnd.put(piece.end(), chain);
      }
    }
    BitSet kept = new BitSet();
    for (Kept link = bestByEnd.lastEntry().getValue();
        link != null && link.index() >= 0;
        link = link.before()) {
      kept.set(link.index());
    }
    return kept;
  }

  private static void add(
      List<TextEdit> edits, SourceText before, int start, int end, String text) {
    String old = before.substring(start, end);
    int limit = Math.min(old.length(), text.length());
    int head = 0;
    while (head < limit && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    head -= splits(old, head) || splits(text, head) ? 1 : 0;
    int tail = 0;
    while (tail < limit - head
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    tail -=
        tail > 0 && (splits(old, old.length() - tail) || splits(text, text.length() - tail))
            ? 1
            : 0;
    if (!old.equals(text)) {
      edits.add(
          TextEdit.replace(start + head, end - tail, text.substring(head, text.length() - tail)));
    }
  }

  /** An editor cannot name a place inside a surrogate pair or a CRLF. */
  private static boolean splits(String text, int index) {
    return index > 0
        && index < text.length()
        && (Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index))
            || text.startsWith("\r\n", index - 1));
  }
}
