package dev.holly.toon.jackson;

import org.jspecify.annotations.Nullable;

/**
 * Gives a key or header that was seen before without decoding it again. It is bounded, and the
 * parsers of a factory race on it freely: what a key means is final, so the worst outcome is a
 * miss.
 */
final class KeyCache {
  private static final int BITS = 11;
  private static final int MAX_LENGTH = 256;

  private final @Nullable Key[] table = new Key[1 << BITS];

  /** Tries the key that followed the previous one last time, which saves searching the line. */
  @Nullable Key guess(Key previous, char[] text, int from) {
    Key key = table[previous.successor];
    return key != null && key.isAt(text, from) ? key : null;
  }

  @Nullable Key find(Key previous, char[] text, int from, int hash) {
    for (int way = 0; way < 2; way++) {
      int slot = slot(hash) ^ way;
      Key key = table[slot];
      if (key != null && key.isAt(text, from)) {
        previous.successor = slot;
        return key;
      }
    }
    return null;
  }

  /** A second place keeps two common keys from evicting each other forever. */
  void add(Key key, int hash) {
    if (key.source.length <= MAX_LENGTH) {
      int slot = slot(hash);
      if (table[slot] != null) {
        table[slot ^ 1] = table[slot];
      }
      table[slot] = key;
    }
  }

  private static int slot(int hash) {
    return hash * 0x9E3779B9 >>> Integer.SIZE - BITS;
  }
}
