package dev.holly.parser;

import static dev.holly.parser.internal.names.FactIndex.add;

import dev.holly.parser.internal.names.FactIndex;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import dev.holly.syntax.internal.Branch;
import dev.holly.syntax.internal.Green;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds nodes that disagree with others anywhere in the file, such as a call and a declaration.
 * Each node states facts, and only the nodes whose facts clash are looked at together. After an
 * edit it reads only the nodes that changed, and searches the tree again only if other facts clash.
 *
 * @param <F> a fact: a small immutable value that is equal by content, and has no offset in it
 */
public final class CrossCheck<F> {
  private final Function<GreenNode, List<F>> reader;
  private final FactIndex<F> noFacts;
  private final Function<List<SyntaxNode>, List<Diagnostic>> judge;

  /**
   * Makes a check.
   *
   * @param reader gives the facts that a node states, from that node alone; tokens are not read
   * @param subject gives the name that a fact is about
   * @param clashing is given a tree's facts about one subject, and returns those that may be part
   *     of a problem, with any others that the judge then needs
   * @param judge gives the problems among the nodes that state those facts, in source order
   */
  public CrossCheck(
      Function<GreenNode, List<F>> reader,
      Function<F, String> subject,
      Function<Set<F>, Set<F>> clashing,
      Function<List<SyntaxNode>, List<Diagnostic>> judge) {
    this.reader = reader;
    this.noFacts = new FactIndex<>(subject, clashing);
    this.judge = judge;
  }

  /** Checks a whole tree. Return this from {@link Language#validate}. */
  public Validation check(SyntaxNode root) {
    Map<F, Integer> counts = new HashMap<>();
    Deque<Green> pending = new ArrayDeque<>(List.of((Green) root.green()));
    Consumer<Green> addIfNode =
        child -> {
          if (child instanceof Branch) {
            pending.push(child);
          }
        };
    while (!pending.isEmpty()) {
      Green node = pending.pop();
      count(node, 1, counts);
      node.forEachSlot(addIfNode);
    }
    FactIndex<F> index = noFacts.plus(counts);
    return new Result(root, index, index.clashes(), null);
  }

  private List<F> facts(Green node) {
    return node.isHidden() ? List.of() : reader.apply(node);
  }

  private void count(Green node, int times, Map<F, Integer> counts) {
    List<F> facts = facts(node);
    // Most nodes state nothing, and an iterator for each would be the larger cost.
    for (int i = 0; i < facts.size(); i++) {
      add(counts, facts.get(i), times);
    }
  }

  private static Set<Green> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /**
   * Returns how the count of each fact differs between two trees, and collects the nodes that it
   * opened. It opens the widest node first, so a subtree that both have cancels out unopened.
   */
  private Map<F, Integer> difference(Green before, Green after, Set<Green> opened) {
    Map<F, Integer> change = new HashMap<>();
    IdentityHashMap<Green, Integer> surplus = new IdentityHashMap<>();
    PriorityQueue<Green> widest =
        new PriorityQueue<>(Comparator.comparingInt(Green::width).reversed());
    add(surplus, before, -1);
    add(surplus, after, 1);
    widest.addAll(surplus.keySet());
    while (!widest.isEmpty()) {
      Green node = widest.remove();
      Integer times = surplus.remove(node);
      if (times == null) {
        continue;
      }
      opened.add(node);
      count(node, times, change);
      for (int i = 0, count = node.slotCount(); i < count; i++) {
        Green child = node.slot(i);
        if (child instanceof Branch) {
          add(surplus, child, times);
          widest.add(child);
        }
      }
    }
    return change;
  }

  /** A node on the way down from the root. */
  private static final class Step {
    final Green node;
    final int start;
    final @Nullable Step parent;

    /** The node in its place, or for a chunk the node that it is part of, once that was needed. */
    @Nullable SyntaxNode placed;

    Step(Green node, int start, @Nullable Step parent) {
      this.node = node;
      this.start = start;
      this.parent = parent;
    }
  }

  private final class Result implements Validation {
    private final Green root;
    private final FactIndex<F> index;
    private final Set<F> clashes;

    /** The nodes that state a clashing fact, and those above them. */
    private final Set<Green> involved = identitySet();

    private final List<Diagnostic> diagnostics;

    /** If candidates are given, only they can be involved. */
    Result(SyntaxNode tree, FactIndex<F> index, Set<F> clashes, @Nullable Set<Green> candidates) {
      this.root = (Green) tree.green();
      this.index = index;
      this.clashes = clashes;
      this.diagnostics =
          clashes.isEmpty() ? List.of() : List.copyOf(judge.apply(search(tree, candidates)));
    }

    private List<SyntaxNode> search(SyntaxNode tree, @Nullable Set<Green> candidates) {
      List<SyntaxNode> found = new ArrayList<>();
      Deque<Step> pending = new ArrayDeque<>(List.of(new Step(root, tree.start(), null)));
      while (!pending.isEmpty()) {
        Step step = pending.pop();
        if (step.node.width() > 0 && !Collections.disjoint(clashes, facts(step.node))) {
          found.add(involve(tree, step));
        }
        Green[] children = step.node.slots();
        int end = step.start + step.node.width();
        for (int i = children.length - 1; i >= 0; i--) {
          Green child = children[i];
          end -= child.width();
          if (child instanceof Branch && (candidates == null || candidates.contains(child))) {
            pending.push(new Step(child, end, step));
          }
        }
      }
      return found;
    }

    /** Marks a step and those above it that are not marked yet, and returns its node. */
    private SyntaxNode involve(SyntaxNode tree, Step found) {
      Deque<Step> path = new ArrayDeque<>();
      Step above = found;
      while (above != null && above.placed == null) {
        path.push(above);
        above = above.parent;
      }
      SyntaxNode node = above == null ? tree : Objects.requireNonNull(above.placed);
      for (Step step : path) {
        if (!step.node.isHidden()) {
          node = node.covering(new TextRange(step.start, step.start + step.node.width()));
          while (node.green() != step.node) {
            node = node.parent().orElseThrow();
          }
        }
        step.placed = node;
        involved.add(step.node);
      }
      return node;
    }

    @Override
    public List<Diagnostic> diagnostics() {
      return diagnostics;
    }

    @Override
    public List<Diagnostic> diagnostics(ParseOptions options) {
      return diagnostics.stream().limit(options.maxProblems()).toList();
    }

    @Override
    public Validation next(SyntaxNode tree) {
      Set<Green> candidates = identitySet();
      Map<F, Integer> change = difference(root, (Green) tree.green(), candidates);
      FactIndex<F> newIndex = change.isEmpty() ? index : index.plus(change);
      Set<F> newClashes = change.isEmpty() ? clashes : newIndex.clashes();
      candidates.addAll(involved);
      return new Result(tree, newIndex, newClashes, newClashes.equals(clashes) ? candidates : null);
    }
  }
}
