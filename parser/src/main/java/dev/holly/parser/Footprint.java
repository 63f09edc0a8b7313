package dev.holly.parser;

/** What a stretch of parsing depended on besides its rule and entry state. */
final class Footprint {
  static final int READ_REPAIRING = 1;
  static final int READ_AWAITED = 2;

  /** The highest nesting limit that can be set. */
  static final int MAX_DEPTH = 1_000_000;

  /**
   * Stands for having hit the limit: a depth that never fits again, wherever it is measured from.
   */
  static final int TOO_DEEP = 3 * MAX_DEPTH;

  /** The offset after the last character examined. */
  int reach;

  int deepest;
  int reads;

  void reset(int depth) {
    reach = 0;
    deepest = depth;
    reads = 0;
  }

  void add(int otherReach, int otherDeepest, int otherReads) {
    reach = Math.max(reach, otherReach);
    deepest = Math.max(deepest, Math.min(otherDeepest, TOO_DEEP));
    reads |= otherReads;
  }

  boolean has(int read) {
    return (reads & read) != 0;
  }
}
