package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;

/** A list whose elements have a separator between them, with the usual recovery. */
public interface SeparatedList extends ListRule {
  @Override
  KindSet closers();

  @Override
  String expected();

  /** Returns the separator. */
  SyntaxKind separator();

  /** Returns whether an item starts here. */
  boolean atItem(Parser p);

  /** Parses one item, or leaves a missing node if none starts here, and returns the next phase. */
  int item(Parser p, int phase);

  /** Returns whether a separator may follow the last item, which returned this phase. */
  default boolean allowsTrailingSeparator(int phase) {
    return false;
  }

  /** Consumes a separator, after checking whatever a language demands of one. */
  default void bumpSeparator(Parser p) {
    p.bump();
  }

  @Override
  default boolean atElement(Parser p, int phase) {
    return atItem(p) || p.at(separator());
  }

  @Override
  default int element(Parser p, int phase) {
    int next = item(p, phase);
    SyntaxKind separator = separator();
    if (!p.at(separator)) {
      if (next == DONE || p.atEnd() || atEnd(p, next)) {
        return next;
      }
      if (givesUp(p)) {
        return DONE;
      }
      if (atItem(p)) {
        p.expect(separator);
        return next;
      }
      p.skipUntil(q -> atElement(q, next) || atEnd(q, next) || givesUp(q), separator.description());
      if (!p.at(separator)) {
        return next;
      }
    }
    if (allowsTrailingSeparator(next)) {
      bumpSeparator(p);
      return next;
    }
    Span span = p.nextSpan();
    bumpSeparator(p);
    if (p.at(closers())) {
      String name = separator.description();
      p.error(
          span,
          Problem.error("trailing-separator", "expected " + expected() + " after the last " + name)
              .fix("remove the " + name, ""));
    }
    return next;
  }
}
