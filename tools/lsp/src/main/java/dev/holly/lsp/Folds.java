package dev.holly.lsp;

import dev.holly.incremental.Document;
import dev.holly.syntax.Category;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TreeCursor;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds at most one fold for each line: brackets or a block that open there, or else any node. */
final class Folds {
  /** No closer, such as {@code end} or three quotes, is longer. */
  private static final int MAX_CLOSER = 8;

  private final SourceText text;
  private final LineWalker lines;
  private final Map<Integer, Fold> byLine = new TreeMap<>();
  private final Set<Integer> delimited = new HashSet<>();
  private @Nullable Fold comments;

  private Folds(SourceText text) {
    this.text = text;
    this.lines = new LineWalker(text);
  }

  static List<Fold> of(Document document) {
    Folds folds = new Folds(document.text());
    TreeCursor cursor = document.root().cursor();
    for (boolean more = cursor.next(); more; ) {
      more = folds.visit(cursor) ? cursor.next() : cursor.skip();
    }
    return List.copyOf(folds.byLine.values());
  }

  /** Returns whether there may be more folds below. */
  private boolean visit(TreeCursor cursor) {
    Category category = cursor.kind().category();
    if (category == Category.WHITESPACE || cursor.start() == cursor.end()) {
      return false;
    }
    int first = lines.moveTo(cursor.start());
    if (category == Category.COMMENT) {
      comment(first, cursor);
      return false;
    }
    if (cursor.end() <= lines.range().end()) {
      return false;
    }
    SyntaxNode node = cursor.node();
    int end = trimmedEnd(node.start(), node.end());
    SyntaxNode closer = node.tokenAt(end - 1).orElseThrow();
    boolean showsCloser =
        isCloser(closer)
            && startsLine(Math.max(closer.start(), end - closer.text().strip().length()));
    int last = text.position(end - 1).line() - (showsCloser ? 1 : 0);
    boolean opens = Delimiters.enclose(node);
    if (last > first
        && (opens ? delimited.add(first) : !byLine.containsKey(first) && !isSequence(node))) {
      byLine.put(first, new Fold(first, last, false));
    }
    return true;
  }

  /** Lines at one indentation have no heading to fold under. */
  private boolean isSequence(SyntaxNode node) {
    int last = node.lastChild().map(SyntaxNode::start).orElse(node.start());
    return !node.isTrivia()
        && last > node.start()
        && startsLine(last)
        && text.position(last).column() == text.position(node.start()).column();
  }

  private void comment(int first, TreeCursor cursor) {
    if (!startsLine(cursor.start())) {
      return;
    }
    int last =
        cursor.end() <= lines.range().end()
            ? first
            : text.position(trimmedEnd(cursor.start(), cursor.end()) - 1).line();
    Fold run =
        new Fold(
            comments != null && comments.lastLine() == first - 1 ? comments.firstLine() : first,
            last,
            true);
    comments = run;
    if (run.lastLine() > run.firstLine()) {
      byLine.put(run.firstLine(), run);
    }
  }

  private int trimmedEnd(int start, int end) {
    int at = end;
    while (at > start + 1 && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private static boolean isCloser(SyntaxNode token) {
    return token.text().strip().length() <= MAX_CLOSER
        && token.parent().filter(Delimiters::enclose).isPresent();
  }

  private boolean startsLine(int offset) {
    int at = offset;
    while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r';
  }
}
