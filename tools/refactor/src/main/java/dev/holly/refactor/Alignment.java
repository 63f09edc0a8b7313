package dev.holly.refactor;

import dev.holly.syntax.Category;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the leaves of a template with those of its pattern. Where the two have the same gap between
 * paired leaves, a rewrite keeps the gap of the matched code, with its layout and comments.
 */
final class Alignment {
  private static final int NONE = -1;

  /** For each gap of the template, the gap of the pattern that it repeats. */
  private final int[] gaps;

  Alignment(Shape pattern, Shape template) {
    int[] partners = partners(pattern.leaves, template.leaves);
    gaps = new int[partners.length + 1];
    for (int gap = 0; gap < gaps.length; gap++) {
      int before = gap == 0 ? NONE : partners[gap - 1];
      int after = gap == partners.length ? pattern.leaves.size() : partners[gap];
      boolean paired = (gap == 0 || before != NONE) && after == before + 1;
      gaps[gap] = paired && template.gapText(gap).equals(pattern.gapText(after)) ? after : NONE;
    }
  }

  private static int[] partners(List<Part.Leaf> pattern, List<Part.Leaf> template) {
    int[][] best = new int[pattern.size() + 1][template.size() + 1];
    for (int p = pattern.size() - 1; p >= 0; p--) {
      for (int t = template.size() - 1; t >= 0; t--) {
        best[p][t] =
            Math.max(
                Math.max(best[p + 1][t], best[p][t + 1]),
                best[p + 1][t + 1] + likeness(pattern.get(p), template.get(t)));
      }
    }
    int[] partners = new int[template.size()];
    Arrays.fill(partners, NONE);
    for (int p = 0, t = 0; p < pattern.size() && t < template.size(); ) {
      int likeness = likeness(pattern.get(p), template.get(t));
      if (likeness > 0 && best[p][t] == best[p + 1][t + 1] + likeness) {
        partners[t++] = p++;
      } else if (best[p][t] == best[p + 1][t]) {
        p++;
      } else {
        t++;
      }
    }
    return partners;
  }

  private static int likeness(Part.Leaf a, Part.Leaf b) {
    Hole first = a.hole();
    Hole second = b.hole();
    if (first != null || second != null) {
      return first == null || second == null || first.many() != second.many()
          ? 0
          : first.name().equals(second.name()) ? 3 : 2;
    }
    Category category = a.node().kind().category();
    return a.node().text().equals(b.node().text())
        ? 3
        : category == b.node().kind().category() && category != Category.PUNCTUATION ? 1 : 0;
  }

  /**
   * Returns for each gap of the template the range of a match to keep in its place, or null.
   *
   * @param leaves what each leaf of the pattern matched, or null for an empty sequence
   */
  @Nullable TextRange[] kept(SyntaxNode root, TextRange match, List<@Nullable TextRange> leaves) {
    TextRange[] found = new TextRange[leaves.size() + 1];
    int end = match.start();
    for (int gap = 0; gap < found.length; gap++) {
      TextRange leaf =
          gap < leaves.size() ? leaves.get(gap) : new TextRange(match.end(), match.end());
      found[gap] = new TextRange(end, leaf == null ? end : leaf.start());
      end = leaf == null ? end : leaf.end();
    }
    @Nullable TextRange[] kept = new TextRange[gaps.length];
    for (int gap = 0; gap < gaps.length; gap++) {
      kept[gap] = gaps[gap] == NONE ? null : found[gaps[gap]];
    }
    while (dropLoneParenthesis(root, kept)) {
      // Dropping one gap can leave a parenthesis of another alone.
    }
    return kept;
  }

  /** A gap may hold parentheses that the pattern saw through. They stay only in pairs. */
  private static boolean dropLoneParenthesis(SyntaxNode root, @Nullable TextRange[] kept) {
    for (int gap = 0; gap < kept.length; gap++) {
      TextRange range = kept[gap];
      for (SyntaxNode token : range == null ? List.<SyntaxNode>of() : Nodes.tokens(root, range)) {
        TextRange group = token.parent().orElseThrow().range();
        boolean opens = "(".equals(token.kind().spelling());
        int partner = opens ? group.end() - 1 : group.start();
        if ((opens || ")".equals(token.kind().spelling()))
            && Stream.of(kept)
                .noneMatch(
                    other -> other != null && other.start() <= partner && partner < other.end())) {
          kept[gap] = null;
          return true;
        }
      }
    }
    return false;
  }
}
