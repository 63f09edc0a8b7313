package dev.holly.parser.internal.names;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a tree, counted and filed by their subjects, and those that clash. The index of a
 * later version shares this one's table, and looks again only at the subjects that changed.
 */
public final class FactIndex<F> {
  private final Function<F, String> subject;
  private final Function<Set<F>, Set<F>> clashing;

  // Written only while this index is being made.
  private Map<String, Map<F, Integer>> table = Map.of();
  private @Nullable Overlay<Map<F, Integer>> changes;
  private int changeCount;
  private final Map<String, Set<F>> clashesBySubject = new HashMap<>();

  /** Makes an index with no facts. */
  public FactIndex(Function<F, String> subject, Function<Set<F>, Set<F>> clashing) {
    this.subject = subject;
    this.clashing = clashing;
  }

  /** Adds to a key's count, and drops a key whose count comes to zero. */
  public static <K> void add(Map<K, Integer> counts, K key, int times) {
    counts.merge(key, times, (a, b) -> a + b == 0 ? null : a + b);
  }

  public Set<F> clashes() {
    Set<F> all = new HashSet<>();
    clashesBySubject.values().forEach(all::addAll);
    return all;
  }

  /** Returns the index after each of some facts was stated so many times more, or fewer. */
  public FactIndex<F> plus(Map<F, Integer> change) {
    Map<String, Map<F, Integer>> touched = new HashMap<>();
    change.forEach(
        (fact, times) ->
            add(touched.computeIfAbsent(subject.apply(fact), this::copyOfCounts), fact, times));
    FactIndex<F> next = new FactIndex<>(subject, clashing);
    next.clashesBySubject.putAll(clashesBySubject);
    touched.forEach(next::pickClashes);
    touched.replaceAll((name, counts) -> Map.copyOf(counts));
    next.table = table;
    next.changes = changes;
    next.changeCount = changeCount + touched.size();
    // A new table lets go of the subjects that are gone, and so many changes have paid for it.
    if (next.changeCount > table.size() / 2) {
      next.mergeIntoTable(touched);
    } else {
      touched.forEach((name, counts) -> next.changes = Overlay.put(next.changes, name, counts));
    }
    return next;
  }

  private Map<F, Integer> copyOfCounts(String name) {
    return new HashMap<>(Overlay.get(changes, table, name, Map.of()));
  }

  private void pickClashes(String name, Map<F, Integer> counts) {
    // A fresh check never hears of a subject whose facts are all gone.
    Set<F> picked =
        counts.isEmpty() ? Set.of() : clashing.apply(Collections.unmodifiableSet(counts.keySet()));
    if (picked.isEmpty()) {
      clashesBySubject.remove(name);
    } else {
      clashesBySubject.put(name, Set.copyOf(picked));
    }
  }

  private void mergeIntoTable(Map<String, Map<F, Integer>> touched) {
    Map<String, Map<F, Integer>> merged = new HashMap<>(table);
    Overlay.forEach(changes, merged::put);
    merged.putAll(touched);
    merged.values().removeIf(Map::isEmpty);
    table = merged;
    changes = null;
    changeCount = 0;
  }
}
