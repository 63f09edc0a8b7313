package dev.holly.parser;

import dev.holly.parser.internal.Chars;
import dev.holly.syntax.SyntaxKind;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table from fixed ASCII texts to values, for keywords and operators. Look-ups read
 * the scanner directly and allocate nothing.
 *
 * @param <T> the type of the values
 */
public final class Spellings<T> {
  private static final class Node<T> {
    private Object[] next = new Object[0];
    private @Nullable T value;

    @SuppressWarnings("unchecked")
    @Nullable Node<T> after(int c) {
      return c >= 0 && c < next.length ? (Node<T>) next[c] : null;
    }
  }

  private record Entry<T>(String text, T value, @Nullable Entry<T> next) {}

  /** Several buckets for each entry, so that most names find theirs empty. */
  private static final int BUCKETS_PER_ENTRY = 8;

  /** The entries as a trie, for the longest match. */
  private final Node<T> root = new Node<>();

  /** The same by their hash, which settles a whole word with fewer reads of memory. */
  private final @Nullable Entry<T>[] buckets;

  @SuppressWarnings("unchecked")
  private Spellings(Map<String, ? extends T> entries) {
    buckets =
        (Entry<T>[]) new Entry<?>[Integer.highestOneBit(BUCKETS_PER_ENTRY * entries.size() + 1)];
    for (Map.Entry<String, ? extends T> entry : entries.entrySet()) {
      String text = entry.getKey();
      int bucket = bucket(text.toCharArray(), 0, text.length());
      buckets[bucket] = new Entry<>(text, entry.getValue(), buckets[bucket]);
      Node<T> node = root;
      for (int i = 0; i < text.length(); i++) {
        int c = Objects.checkIndex(text.charAt(i), CharClass.ASCII);
        Node<T> next = node.after(c);
        if (next == null) {
          next = new Node<>();
          node.next = Arrays.copyOf(node.next, Math.max(node.next.length, c + 1));
          node.next[c] = next;
        }
        node = next;
      }
      node.value = entry.getValue();
    }
  }

  /** Returns a table of these entries. */
  public static <T> Spellings<T> of(Map<String, ? extends T> entries) {
    return new Spellings<>(entries);
  }

  /** Returns a table of those kinds that have a {@link SyntaxKind#spelling()}. */
  public static <K extends SyntaxKind> Spellings<K> ofKinds(Collection<K> kinds) {
    Map<String, K> entries = new HashMap<>();
    for (K kind : kinds) {
      String spelling = kind.spelling();
      if (spelling != null) {
        entries.put(spelling, kind);
      }
    }
    return of(entries);
  }

  /** Consumes the longest spelling that comes next and returns its value, or null if none does. */
  public @Nullable T eatLongest(Scanner s) {
    T found = null;
    int length = 0;
    Node<T> node = root.after(s.peek());
    for (int i = 1; node != null; i++) {
      if (node.value != null) {
        found = node.value;
        length = i;
      }
      node = node.next.length == 0 ? null : node.after(s.peek(i));
    }
    s.advance(length);
    return found;
  }

  /** Returns the value for exactly the token scanned so far, or null. */
  public @Nullable T find(Scanner s) {
    return find(s, 0);
  }

  /** Returns the value for what has been scanned from an index of the token on, or null. */
  public @Nullable T find(Scanner s, int from) {
    int skipped = Math.min(from, s.length());
    int start = s.start + Objects.checkIndex(skipped, s.length() + 1);
    int length = s.length() - skipped;
    for (Entry<T> entry = buckets[bucket(s.window, start, length)];
        entry != null;
        entry = entry.next) {
      if (Chars.spell(entry.text, s.window, start, length)) {
        return entry.value;
      }
    }
    return null;
  }

  private int bucket(char[] chars, int start, int length) {
    int hash = length;
    if (length > 0) {
      hash =
          ((hash * 31 + chars[start]) * 31 + chars[start + length / 2]) * 31
              + chars[start + length - 1];
    }
    return hash & buckets.length - 1;
  }
}
