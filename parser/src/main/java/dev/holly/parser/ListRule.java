package dev.holly.parser;

/**
 * A repeated part of a grammar, run by {@link Parser#list}. Lists are also the unit of reuse: after
 * an edit, runs of elements that it did not touch are taken from the old tree.
 *
 * <p>So an implementation is a constant, or a record of all its arguments, and has no mutable
 * fields. What one element means for the next travels in the <em>phase</em>, a small number that
 * starts at 0. Keep counters out of it, or one edit invalidates the rest of the list.
 */
public interface ListRule {
  /** The phase with which an element ends its list. */
  int DONE = Integer.MIN_VALUE;

  /** Returned in place of a phase for a stray element: it is not counted, and the phase stays. */
  int STRAY = DONE + 1;

  /** Returns the tokens that end this list. Recovery inside it never skips one of them. */
  default KindSet closers() {
    return KindSet.EMPTY;
  }

  /** Returns whether the list ends here. It always does at the end of the input. */
  default boolean atEnd(Parser p, int phase) {
    return p.at(closers());
  }

  /**
   * Returns whether an element starts here, as by default one always does. Tokens where none does
   * are skipped.
   */
  default boolean atElement(Parser p, int phase) {
    return true;
  }

  /** Parses one element with its separator, and returns the next phase. */
  int element(Parser p, int phase);

  /** Returns whether a token that fits nowhere ends the list instead of being skipped. */
  default boolean givesUp(Parser p) {
    return p.atAwaited();
  }

  /** Returns the words for an element in a message, such as "a value". */
  default String expected() {
    return "an element";
  }

  /**
   * Returns how many characters share one reuse record. A smaller number makes edits cheaper, and a
   * larger one saves memory: a record takes about 70 bytes.
   */
  default int grain() {
    return 256;
  }

  /**
   * How a list ended.
   *
   * @param count the number of elements parsed
   * @param phase what the last element returned, or 0 if there was none
   */
  record Result(int count, int phase) {}
}
