package dev.holly.parser;

import java.util.Arrays;

/** The operators that wait for their right operand, with where each one's node will start. */
final class OperatorStack {
  Operator[] operators = new Operator[16];
  int[] indexes = new int[16];
  int[] positions = new int[16];
  int[] leftTraits = new int[16];
  int size;

  void push(Operator operator, int index, int position, int traits) {
    if (size == operators.length) {
      operators = Arrays.copyOf(operators, 2 * size);
      indexes = Arrays.copyOf(indexes, 2 * size);
      positions = Arrays.copyOf(positions, 2 * size);
      leftTraits = Arrays.copyOf(leftTraits, 2 * size);
    }
    operators[size] = operator;
    indexes[size] = index;
    positions[size] = position;
    leftTraits[size++] = traits;
  }
}
