package dev.holly.refactor;

import dev.holly.incremental.Document;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a rewrite can take over from a match besides its captures: gaps, tokens and comments. */
final class OldLayout {
  /**
   * The comments that go where a capture goes.
   *
   * @param above those on the lines before it
   * @param inline those right before it on its line
   * @param attached those right after it, with more code on their line
   * @param beside the one that ends its line
   * @param below those after the last item of a body, or in a body that is empty
   */
  record Comments(
      List<SyntaxNode> above,
      List<SyntaxNode> inline,
      List<SyntaxNode> attached,
      List<SyntaxNode> beside,
      List<SyntaxNode> below) {
    static final Comments NONE =
        new Comments(List.of(), List.of(), List.of(), List.of(), List.of());
  }

  private final Dialect dialect;
  private final Document document;
  private final Alignment alignment;
  private final List<@Nullable TextRange> leaves;

  /** The text between the leaves of the pattern. That before an empty leaf is empty too. */
  private final List<TextRange> gaps = new ArrayList<>();

  /** For each gap of the template, the text that can stay in its place, or null. */
  private final @Nullable TextRange[] kept;

  private final Map<String, Comments> comments = new HashMap<>();

  OldLayout(
      Dialect dialect,
      Document document,
      Alignment alignment,
      TextRange match,
      List<@Nullable TextRange> leaves) {
    this.dialect = dialect;
    this.document = document;
    this.alignment = alignment;
    this.leaves = leaves;
    int end = match.start();
    for (TextRange leaf : leaves) {
      gaps.add(new TextRange(end, leaf == null ? end : leaf.start()));
      end = leaf == null ? end : leaf.end();
    }
    gaps.add(new TextRange(end, match.end()));
    kept = new TextRange[alignment.gapCount()];
    for (int gap = 0; gap < kept.length; gap++) {
      kept[gap] = alignment.partnerOf(gap) < 0 ? null : gaps.get(alignment.partnerOf(gap));
    }
    while (dropLoneBracket()) {
      // Dropping one gap can leave a bracket of another alone.
    }
    if (!Nodes.comments(document.root(), gaps).isEmpty()) {
      assignComments();
    }
  }

  /** A gap may hold brackets that the pattern saw through. They stay only in pairs. */
  private boolean dropLoneBracket() {
    for (int gap = 0; gap < kept.length; gap++) {
      TextRange range = kept[gap];
      for (SyntaxNode token :
          range == null ? List.<SyntaxNode>of() : Nodes.tokens(document.root(), range)) {
        SyntaxNode group = token.parent().orElseThrow();
        int partner = token.start() == group.start() ? group.end() - 1 : group.start();
        if (!Nodes.isInTrivia(token)
            && !dialect.isSeparator(token)
            && dialect.habits.isDelimiter(token)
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

  private void assignComments() {
    List<Part.Leaf> parts = alignment.pattern.leaves;
    for (int gap = 0; gap < gaps.size(); gap++) {
      Gap text = Gap.in(dialect, document, gaps.get(gap));
      if (!text.isPlain() || text.comments().isEmpty()) {
        continue;
      }
      int left = gap - 1;
      while (left >= 0 && leaves.get(left) == null) {
        left--;
      }
      Part.Leaf before = left < 0 ? null : parts.get(left);
      Part.Leaf after = gap == parts.size() ? null : parts.get(gap);
      boolean lastInBody =
          document
                  .root()
                  .tokenAt(gaps.get(gap).end())
                  .filter(dialect.habits::isDelimiter)
                  .isPresent()
              && (after == null || after.hole() == null)
              && (after == null || !opens(after));
      commentsOf(before).ifPresent(own -> own.attached().addAll(text.attached()));
      commentsOf(before).ifPresent(own -> own.beside().addAll(text.beside()));
      commentsOf(after).ifPresent(own -> own.inline().addAll(text.inline()));
      if (!lastInBody) {
        commentsOf(after).ifPresent(own -> own.above().addAll(text.ownLines()));
      } else {
        // In an empty body, they are all that its sequence has.
        Optional<Comments> empty =
            left < gap - 1 ? commentsOf(parts.get(gap - 1)) : Optional.empty();
        commentsOf(before).or(() -> empty).ifPresent(own -> own.below().addAll(text.ownLines()));
      }
    }
  }

  private boolean opens(Part.Leaf token) {
    return token
        .node()
        .parent()
        .filter(node -> node.start() == token.node().start() && !dialect.habits.isBranch(node))
        .isPresent();
  }

  private Optional<Comments> commentsOf(Part.@Nullable Leaf leaf) {
    Hole hole = leaf == null ? null : leaf.hole();
    return hole == null || hole.isAnonymous()
        ? Optional.empty()
        : Optional.of(
            comments.computeIfAbsent(
                hole.name(),
                name ->
                    new Comments(
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>())));
  }

  /** Returns the comments of each capture that has some, by the name of its hole. */
  Map<String, Comments> comments() {
    return comments;
  }

  /** Returns the old text for the gaps of the template around some empty leaves, or null. */
  @Nullable TextRange kept(int first, int last) {
    TextRange all = kept[first];
    for (int i = first + 1; i <= last && all != null; i++) {
      TextRange next = kept[i];
      all =
          next != null && next.start() == all.end() ? new TextRange(all.start(), next.end()) : null;
    }
    if (all == null) {
      return null;
    }
    // Beside what was empty and no longer is, the old text was not a gap of this sort.
    int before = alignment.partnerOf(first) - 1;
    int after = alignment.partnerOf(last);
    boolean wasEmpty =
        before >= 0 && leaves.get(before) == null
            || after < leaves.size() && leaves.get(after) == null;
    return wasEmpty ? null : all;
  }

  /** Returns the old code in whose place a leaf of the template stands, or null. */
  @Nullable TextRange placeOf(Part.Leaf leaf) {
    Part.Leaf partner = alignment.partnerOf(leaf);
    return partner == null ? null : leaves.get(partner.index());
  }

  /** Returns whether the pattern has the same token or hole in the place of a leaf. */
  boolean stays(Part.Leaf leaf) {
    Part.Leaf partner = alignment.partnerOf(leaf);
    Hole hole = leaf.hole();
    Hole old = partner == null ? null : partner.hole();
    return hole == null
        ? partner != null && old == null && partner.node().text().equals(leaf.node().text())
        : old != null && old.name().equals(hole.name());
  }

  /** Returns whether a token of the template is one that the match did without. */
  boolean wasOmitted(Part.Leaf leaf) {
    return leaf.hole() == null && stays(leaf) && placeOf(leaf) == null;
  }

  /**
   * Returns whether the pattern spells out an indented string, whose lines then stay as they are.
   */
  boolean hasIndentedText() {
    return alignment.pattern.leaves.stream()
        .anyMatch(leaf -> dialect.idioms.indentedText(leaf.node()).isPresent());
  }
}
