package dev.holly.parser;

import dev.holly.syntax.GreenNode;
import dev.holly.syntax.StandardKind;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Chunk;
import dev.holly.syntax.internal.Green;
import dev.holly.syntax.internal.Note;
import org.jspecify.annotations.Nullable;

/**
 * The place where a node may start. A marker that is not used needs no cleaning up, and one can be
 * used again to put the node that it has just finished inside a larger one.
 */
public final class Marker {
  private final Parser parser;
  final int index;
  final int position;

  Marker(Parser parser, int index, int position) {
    this.parser = parser;
    this.index = index;
    this.position = position;
  }

  /** Makes a node of everything parsed since this marker, and returns it. */
  public GreenNode done(SyntaxKind kind) {
    return parser.tree.wrap(index, kind, parser.tokens.position);
  }

  /** Reports a problem that covers everything parsed since this marker. */
  public void error(Problem problem) {
    parser.error(span(), problem);
  }

  /** Turns everything parsed since this marker into a skipped node, which the problem explains. */
  public void skip(Problem problem) {
    Span span = span();
    parser.problems++;
    parser.tree.push(new Note(problem.report(span.start, span.end, parser.tokens.position, true)));
    done(StandardKind.SKIPPED);
  }

  /** Returns the text parsed since this marker, less leading trivia, as a place for problems. */
  public Span span() {
    TreeBuilder tree = parser.tree;
    int first = tree.firstSignificant(index);
    int start = position;
    for (int i = index; i < first; i++) {
      start += tree.items[i].width();
    }
    return new Span(start, parser.tokens.position);
  }

  /** Returns whether anything parsed since this marker has an error. */
  public boolean hasError() {
    for (int i = index; i < parser.tree.size; i++) {
      if (parser.tree.items[i].hasError()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first token or node parsed since this marker that is not trivia, or null. */
  public @Nullable GreenNode first() {
    int first = parser.tree.firstSignificant(index);
    if (first == parser.tree.size) {
      return null;
    }
    Green element = parser.tree.items[first];
    while (element instanceof Chunk) {
      element = element.slots()[0];
    }
    return element;
  }
}
