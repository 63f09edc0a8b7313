package dev.holly.parser.internal.names;

import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A persistent treap of the entries that changed since a table was made, which lets versions share
 * the table. Null is the empty one.
 */
record Overlay<V>(
    String name, V value, int priority, @Nullable Overlay<V> left, @Nullable Overlay<V> right) {
  static <V> Overlay<V> put(@Nullable Overlay<V> at, String name, V value) {
    if (at == null) {
      return new Overlay<>(name, value, ThreadLocalRandom.current().nextInt(), null, null);
    }
    int order = name.compareTo(at.name);
    if (order == 0) {
      return new Overlay<>(name, value, at.priority, at.left, at.right);
    }
    Overlay<V> below = put(order < 0 ? at.left : at.right, name, value);
    if (below.priority <= at.priority) {
      return order < 0 ? at.with(below, at.right) : at.with(at.left, below);
    }
    return order < 0
        ? below.with(below.left, at.with(below.right, at.right))
        : below.with(at.with(at.left, below.left), below.right);
  }

  /** Returns a name's changed value, or else the table's. */
  static <V> V get(@Nullable Overlay<V> changes, Map<String, V> table, String name, V absent) {
    for (Overlay<V> at = changes; at != null; ) {
      int order = name.compareTo(at.name);
      if (order == 0) {
        return at.value;
      }
      at = order < 0 ? at.left : at.right;
    }
    return table.getOrDefault(name, absent);
  }

  static <V> void forEach(@Nullable Overlay<V> at, BiConsumer<String, V> visitor) {
    if (at != null) {
      forEach(at.left, visitor);
      visitor.accept(at.name, at.value);
      forEach(at.right, visitor);
    }
  }

  private Overlay<V> with(@Nullable Overlay<V> newLeft, @Nullable Overlay<V> newRight) {
    return new Overlay<>(name, value, priority, newLeft, newRight);
  }
}
