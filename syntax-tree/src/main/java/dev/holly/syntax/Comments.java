package dev.holly.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which comments belong to a node. */
final class Comments {
  private Comments() {}

  static List<SyntaxNode> leading(SyntaxNode node) {
    List<SyntaxNode> found = new ArrayList<>();
    SyntaxNode candidate = null;
    int breaks = 0;
    Optional<SyntaxNode> previous = neighbour(node, false);
    for (; previous.isPresent(); previous = previous.get().previousSibling()) {
      SyntaxNode before = previous.get();
      if (isBlank(before)) {
        breaks += breaksIn(before);
        continue;
      }
      // A comment after code on the same line belongs to that code.
      if (candidate != null && (breaks > 0 || isComment(before))) {
        found.add(candidate);
      }
      candidate = isComment(before) && breaks <= 1 ? before : null;
      if (candidate == null) {
        break;
      }
      breaks = 0;
    }
    if (candidate != null) {
      found.add(candidate);
    }
    Collections.reverse(found);
    return List.copyOf(found);
  }

  static Optional<SyntaxNode> trailing(SyntaxNode node) {
    Optional<SyntaxNode> next = neighbour(node, true);
    for (; next.isPresent(); next = next.get().nextSibling()) {
      SyntaxNode after = next.get();
      if (isComment(after)) {
        return next;
      }
      String spelling = after.kind().spelling();
      boolean separator = ",".equals(spelling) || ";".equals(spelling);
      if (!separator && !(isBlank(after) && breaksIn(after) == 0)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Trivia stands beside the outermost node that starts or ends at the same place. */
  private static Optional<SyntaxNode> neighbour(SyntaxNode node, boolean next) {
    return Stream.concat(Stream.of(node), node.ancestors())
        .flatMap(outer -> (next ? outer.nextSibling() : outer.previousSibling()).stream())
        .findFirst();
  }

  private static boolean isComment(SyntaxNode node) {
    return node.kind().category() == Category.COMMENT;
  }

  private static boolean isBlank(SyntaxNode node) {
    return node.kind().category() == Category.WHITESPACE;
  }

  private static int breaksIn(SyntaxNode blank) {
    return Rope.of(blank.text()).breaks();
  }
}
