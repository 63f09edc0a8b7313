package dev.holly.refactor;

import dev.holly.syntax.StandardKind;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A run of sibling nodes, named so that it can be found again in a later version.
 *
 * @param kind that of the first node
 * @param count 0 for an empty sequence
 */
record Place(TextRange range, SyntaxKind kind, int count) {
  static Place of(List<SyntaxNode> run) {
    return run.isEmpty()
        ? new Place(new TextRange(0, 0), StandardKind.SKIPPED, 0)
        : new Place(Nodes.range(run), run.get(0).kind(), run.size());
  }

  Place at(TextRange moved) {
    return new Place(moved, kind, count);
  }

  /** Returns the nodes, or none if they are gone. One node may have grown or shrunk at an edge. */
  List<SyntaxNode> find(Dialect dialect, SyntaxNode root) {
    if (count == 0) {
      return List.of();
    }
    if (range.length() == 0) {
      return missing(root);
    }
    if (count > 1) {
      return itemsIn(dialect, root, range);
    }
    int start = range.start();
    int end = range.end();
    while (start < end && isOtherTrivia(root, start)) {
      start = root.tokenAt(start).orElseThrow().end();
    }
    while (start < end && isOtherTrivia(root, end - 1)) {
      end = root.tokenAt(end - 1).orElseThrow().start();
    }
    return Nodes.selfAndAncestors(root.covering(start < end ? new TextRange(start, end) : range))
        .filter(node -> node.kind() == kind)
        .limit(1)
        .toList();
  }

  /** Returns the items of one node that a range spans. */
  static List<SyntaxNode> itemsIn(Dialect dialect, SyntaxNode root, TextRange range) {
    SyntaxNode parent = root.covering(range);
    List<SyntaxNode> items = new ArrayList<>();
    SyntaxNode child =
        Nodes.selfAndAncestors(root.tokenAt(range.start()).orElseThrow())
            .filter(node -> node.parent().equals(Optional.of(parent)))
            .findFirst()
            .orElse(parent);
    for (; child != null && child.start() < range.end(); child = Nodes.sibling(child, true)) {
      if (dialect.isItem(child)) {
        items.add(child);
      }
    }
    return items;
  }

  private boolean isOtherTrivia(SyntaxNode root, int offset) {
    return !kind.category().isTrivia() && root.tokenAt(offset).orElseThrow().isTrivia();
  }

  private List<SyntaxNode> missing(SyntaxNode root) {
    SyntaxNode token =
        range.start() == 0
            ? root.tokens().findFirst().orElse(null)
            : root.tokenAt(range.start() - 1).orElse(null);
    for (;
        token != null && token.start() <= range.start();
        token = token.nextToken().orElse(null)) {
      if (token.isMissing() && token.kind() == kind) {
        return List.of(token);
      }
    }
    return root.kind() == kind ? List.of(root) : List.of();
  }
}
