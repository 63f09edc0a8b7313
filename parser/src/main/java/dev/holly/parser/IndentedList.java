package dev.holly.parser;

/**
 * A list whose elements each start a line, and which ends where the indentation falls back. Like
 * any {@link ListRule}, an implementation is a record of its arguments.
 */
public interface IndentedList extends ListRule {
  /** Returns where the lines stand. */
  Indentation indentation();

  /** Parses a line, whose indentation has been checked, and what it opens. Returns the phase. */
  int line(Parser p, int phase);

  @Override
  default boolean atEnd(Parser p, int phase) {
    return !indentation().holdsNext(p);
  }

  @Override
  default int element(Parser p, int phase) {
    indentation().check(p);
    return line(p, phase);
  }
}
