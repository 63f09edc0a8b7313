package dev.holly.ixml;

/** A rule of the grammar that standard mode runs, in which nothing matches the empty string. */
final class Production {
  final int number;
  final int left;

  /** A nonterminal, or the complement of a terminal. */
  final int[] symbols;

  /** For each symbol, a terminal's ink or a nonterminal's label. */
  final int[] marks;

  /** What the insertions and empty matches before each symbol, and after the last, put out. */
  final int[] between;

  /** Whether it adds an item to a list, which is its first symbol. */
  final boolean step;

  /** Whether its one symbol can derive its left side, and so go round without reading. */
  boolean cyclic;

  Production(int number, int left, int[] symbols, int[] marks, int[] between, boolean step) {
    this.number = number;
    this.left = left;
    this.symbols = symbols;
    this.marks = marks;
    this.between = between;
    this.step = step;
  }

  /** Returns the output of the symbols from one on. The value of symbol 0 is at the base. */
  int build(Forest forest, int[] values, int base, int from) {
    int value = between[from];
    for (int i = from; i < symbols.length; i++) {
      int child = values[base + i];
      child = symbols[i] < 0 ? forest.inked(child, marks[i]) : forest.node(marks[i], child);
      value = forest.join(forest.join(value, child), between[i + 1]);
    }
    return value;
  }
}
