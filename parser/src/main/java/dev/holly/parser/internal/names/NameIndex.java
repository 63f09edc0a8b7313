package dev.holly.parser.internal.names;

import dev.holly.parser.UniqueNames.Name;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.TextRange;
import dev.holly.syntax.internal.Green;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The names of one node's children, counted. The index of a later version shares this one's table,
 * and lays what changed over it.
 *
 * <p>Exact offsets would all move with each edit. So a name keeps only hints of where it was seen,
 * and one that repeats is found by searching outward from them.
 */
public final class NameIndex {
  /** Fewer names are quicker to count again than to keep. */
  private static final int MIN_KEPT = 32;

  private static final int MAX_HINTS = 8;
  private static final int FIRST_RADIUS = 256;

  public record Use(Name name, int offset) {
    public TextRange range(int origin) {
      return new TextRange(origin + offset, origin + offset + name.width());
    }
  }

  public record Repeat(Use first, Use again) {}

  /** How often a name occurs, and roughly where. */
  private static final class Tally {
    static final Tally NONE = new Tally(0, new int[0]);

    final int count;
    final int[] hints;

    Tally(int count, int[] hints) {
      this.count = count;
      this.hints = hints;
    }

    Tally plus(int offset) {
      int[] more = Arrays.copyOf(hints, Math.min(hints.length + 1, MAX_HINTS));
      more[more.length - 1] = offset;
      return new Tally(count + 1, more);
    }

    Tally minus(int offset) {
      if (hints.length < count) {
        return new Tally(count - 1, hints);
      }
      int nearest = 0;
      for (int i = 1; i < hints.length; i++) {
        if (Math.abs(hints[i] - offset) < Math.abs(hints[nearest] - offset)) {
          nearest = i;
        }
      }
      int[] fewer = hints.clone();
      fewer[nearest] = fewer[fewer.length - 1];
      return new Tally(count - 1, Arrays.copyOf(fewer, fewer.length - 1));
    }
  }

  private final Green scope;
  private final Function<GreenNode, @Nullable Name> reader;
  private final Map<String, Tally> table;

  /** The width of the widest node that the table and the changes have served. */
  private int widest;

  // Written only while this index is being made.
  private final Set<String> repeated;
  private @Nullable Overlay<Tally> changes;
  private int changeCount;
  private List<Repeat> repeats = List.of();

  private NameIndex(
      Green scope,
      Function<GreenNode, @Nullable Name> reader,
      Map<String, Tally> table,
      Set<String> repeated) {
    this.scope = scope;
    this.reader = reader;
    this.table = table;
    this.widest = scope.width();
    this.repeated = repeated;
  }

  public static NameIndex of(Green scope, Function<GreenNode, @Nullable Name> reader) {
    NameIndex index = new NameIndex(scope, reader, new HashMap<>(), new HashSet<>());
    visit(
        scope,
        0,
        new TextRange(0, scope.width()),
        reader,
        use -> {
          String name = use.name.text();
          Tally tally = index.table.getOrDefault(name, Tally.NONE).plus(use.offset);
          index.table.put(name, tally);
          if (tally.count > 1) {
            index.repeated.add(name);
          }
        });
    index.locateRepeats();
    return index;
  }

  /** Finds the repeats in a small scope that starts at an offset, keeping no index. */
  public static void scan(
      Green scope, int start, Function<GreenNode, @Nullable Name> reader, List<Repeat> found) {
    TextRange all = new TextRange(start, start + scope.width());
    visit(scope, start, all, reader, pairer(found));
  }

  private static Consumer<Use> pairer(List<Repeat> found) {
    Map<String, Use> firsts = new HashMap<>();
    return use -> {
      Use first = firsts.putIfAbsent(use.name.text(), use);
      if (first != null) {
        found.add(new Repeat(first, use));
      }
    };
  }

  public List<Repeat> repeats() {
    return repeats;
  }

  public boolean isWorthKeeping() {
    return table.size() >= MIN_KEPT;
  }

  /** Returns the index of another node, at a cost that grows with how much the two differ. */
  public NameIndex movedTo(Green later) {
    // A node that has lost most of its names must not keep them all alive.
    if (changeCount > 2 * table.size() || later.width() < widest / 2) {
      return of(later, reader);
    }
    NameIndex next = new NameIndex(later, reader, table, new HashSet<>(repeated));
    next.widest = Math.max(widest, later.width());
    next.changes = changes;
    next.changeCount = changeCount;
    List<Use> removed = new ArrayList<>();
    List<Use> added = new ArrayList<>();
    ChildDiff.between(
        scope,
        later,
        (child, offset, isNew) -> {
          Name name = reader.apply(child);
          if (name != null) {
            (isNew ? added : removed).add(new Use(name, offset));
          }
        });
    // The usual edit changes one child, and not its name.
    if (removed.size() != 1 || !removed.equals(added)) {
      removed.forEach(
          use -> next.set(use.name.text(), next.get(use.name.text()).minus(use.offset)));
      added.forEach(use -> next.set(use.name.text(), next.get(use.name.text()).plus(use.offset)));
    }
    next.locateRepeats();
    return next;
  }

  private Tally get(String name) {
    return Overlay.get(changes, table, name, Tally.NONE);
  }

  private void set(String name, Tally tally) {
    changes = Overlay.put(changes, name, tally);
    changeCount++;
    if (tally.count > 1) {
      repeated.add(name);
    } else {
      repeated.remove(name);
    }
  }

  private void locateRepeats() {
    if (repeated.isEmpty()) {
      return;
    }
    int expected = repeated.stream().mapToInt(name -> get(name).count - 1).sum();
    int[] hints =
        repeated.stream().flatMapToInt(name -> Arrays.stream(get(name).hints)).sorted().toArray();
    long radius = FIRST_RADIUS;
    for (; repeats.size() < expected; radius *= 4) {
      repeats = new ArrayList<>();
      Consumer<Use> pairer = pairer(repeats);
      int searched = 0;
      for (int hint : hints) {
        int from = (int) Math.max(searched, hint - radius);
        int to = (int) Math.min(scope.width(), hint + radius);
        if (from < to) {
          visit(
              scope,
              0,
              new TextRange(from, to),
              reader,
              use -> {
                if (repeated.contains(use.name.text())) {
                  pairer.accept(use);
                }
              });
          searched = to;
        }
      }
    }
    if (radius > 4 * FIRST_RADIUS) {
      refreshHints();
    }
  }

  /** Saves later versions the long search that this one needed. */
  private void refreshHints() {
    Map<String, Tally> fresh = new HashMap<>();
    for (Repeat repeat : repeats) {
      String name = repeat.first.name.text();
      Tally tally = fresh.getOrDefault(name, Tally.NONE.plus(repeat.first.offset));
      fresh.put(name, tally.plus(repeat.again.offset));
    }
    fresh.forEach(this::set);
  }

  /** Visits the named children that start in a range. It recurses only through chunks. */
  private static void visit(
      Green parent,
      int start,
      TextRange range,
      Function<GreenNode, @Nullable Name> reader,
      Consumer<Use> visitor) {
    int offset = start;
    for (Green child : parent.slots()) {
      int end = offset + child.width();
      if (offset >= range.end()) {
        return;
      } else if (child.isHidden()) {
        if (end > range.start()) {
          visit(child, offset, range, reader, visitor);
        }
      } else if (offset >= range.start() && end > offset && !child.isTrivia()) {
        Name name = reader.apply(child);
        if (name != null) {
          visitor.accept(new Use(name, offset));
        }
      }
      offset = end;
    }
  }
}
