package dev.holly.ixml;

import java.util.Arrays;

/** A growing stack of ints. The engines' inner loops use it, and load no collections library. */
final class Ints {
  int[] items = new int[16];
  int size;

  void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = value;
  }

  int pop() {
    return items[--size];
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
