package dev.holly.toon.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.exc.StreamConstraintsException;

/**
 * A value that is being held back, as bytes in pages. A value is known by its offset.
 *
 * <p>A scalar is a varint of twice its length, then its text as it will be written. An object or
 * array is an odd byte of flags, where it ends, and its count; then come its values, each after the
 * varint of its name if it has one.
 */
final class Tape {
  private static final int CONTAINER = 1;
  private static final int OBJECT = 2;

  /** An array of nothing but scalars, or an object that could be a table's row. */
  private static final int FLAT = 4;

  private static final int HEAD = 1 + 2 * Integer.BYTES;
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int MAX_SIZE = Integer.MAX_VALUE - 2 * PAGE;

  private byte[][] pages = new byte[4][];
  private int size;

  private int[] open = new int[16];
  private int depth;

  private final Map<String, Integer> ids = new HashMap<>();
  private final List<byte[]> spellings = new ArrayList<>();

  /** For each name, one more than the last object that was seen to have it. */
  private int[] lastOwner = new int[16];

  int size() {
    return size;
  }

  void addName(String name) {
    Integer id = ids.get(name);
    if (id == null) {
      id = ids.size();
      ids.put(name, id);
      spellings.add(Quoting.key(name).getBytes(UTF_8));
      lastOwner = id < lastOwner.length ? lastOwner : Arrays.copyOf(lastOwner, 2 * id);
    }
    addVarint(id);
  }

  void addScalar(String spelling) {
    byte[] text = spelling.getBytes(UTF_8);
    addVarint(2 * text.length);
    for (int done = 0; done < text.length; ) {
      int count = Math.min(text.length - done, PAGE - size % PAGE);
      System.arraycopy(text, done, lastPage(), size % PAGE, count);
      size += count;
      done += count;
    }
  }

  void open(boolean object) {
    open = depth < open.length ? open : Arrays.copyOf(open, 2 * depth);
    open[depth++] = size;
    for (int i = 0; i < HEAD; i++) {
      add(CONTAINER | (object ? OBJECT : 0));
    }
  }

  /**
   * Ends the innermost object or array. Returns the spelling of a key that it has twice, or null.
   */
  @Nullable String close() {
    int start = open[--depth];
    boolean object = isObject(start);
    boolean flat = true;
    int count = 0;
    String repeated = null;
    for (int at = first(start); at < size; at = end(at), count++) {
      if (object) {
        int id = varint(at);
        repeated = lastOwner[id] == start + 1 ? new String(spelling(id), UTF_8) : repeated;
        lastOwner[id] = start + 1;
        at = afterVarint(at);
      }
      flat &= isScalar(at) || object && isRow(at);
    }
    set(start, get(start) | (flat && count > 0 ? FLAT : 0));
    setInt(start + 1, size);
    setInt(start + 1 + Integer.BYTES, count);
    return repeated;
  }

  boolean isScalar(int value) {
    return (get(value) & CONTAINER) == 0;
  }

  boolean isObject(int value) {
    return (get(value) & (CONTAINER | OBJECT)) == (CONTAINER | OBJECT);
  }

  /** Returns whether a value is an object with no array and no empty object in it, nor empty. */
  boolean isRow(int value) {
    return get(value) == (CONTAINER | OBJECT | FLAT);
  }

  boolean isInline(int value) {
    return get(value) == (CONTAINER | FLAT);
  }

  int count(int container) {
    return getInt(container + 1 + Integer.BYTES);
  }

  /** Returns an array's first value, or an object's first name. */
  int first(int container) {
    return container + HEAD;
  }

  int end(int value) {
    return isScalar(value) ? afterVarint(value) + textLength(value) : getInt(value + 1);
  }

  int nameId(int name) {
    return varint(name);
  }

  int valueOf(int name) {
    return afterVarint(name);
  }

  byte[] spelling(int id) {
    return spellings.get(id);
  }

  int textLength(int scalar) {
    return varint(scalar) >>> 1;
  }

  void copyText(int scalar, byte[] target, int offset) {
    int start = afterVarint(scalar);
    int end = start + textLength(scalar);
    for (int at = start; at < end; ) {
      int count = Math.min(end - at, PAGE - at % PAGE);
      System.arraycopy(pages[at >>> PAGE_BITS], at % PAGE, target, offset + at - start, count);
      at += count;
    }
  }

  private byte[] lastPage() {
    int index = size >>> PAGE_BITS;
    if (size % PAGE == 0) {
      if (size > MAX_SIZE) {
        throw new StreamConstraintsException(
            "cannot hold back more than 2 GB for one TOON document");
      }
      pages = index < pages.length ? pages : Arrays.copyOf(pages, 2 * index);
      pages[index] = new byte[PAGE];
    }
    return pages[index];
  }

  private void add(int value) {
    lastPage()[size % PAGE] = (byte) value;
    size++;
  }

  private void addVarint(int value) {
    int rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      add(rest | 0x80);
    }
    add(rest);
  }

  private int varint(int start) {
    int value = 0;
    for (int at = start; ; at++) {
      int b = get(at);
      value |= (b & 0x7F) << 7 * (at - start);
      if (b >= 0) {
        return value;
      }
    }
  }

  private int afterVarint(int start) {
    int at = start;
    while (get(at) < 0) {
      at++;
    }
    return at + 1;
  }

  private int get(int at) {
    return pages[at >>> PAGE_BITS][at & PAGE - 1];
  }

  private void set(int at, int value) {
    pages[at >>> PAGE_BITS][at & PAGE - 1] = (byte) value;
  }

  private int getInt(int at) {
    return get(at) << 24
        | (get(at + 1) & 0xFF) << 16
        | (get(at + 2) & 0xFF) << 8
        | get(at + 3) & 0xFF;
  }

  private void setInt(int at, int value) {
    for (int i = 0; i < Integer.BYTES; i++) {
      set(at + i, value >> 24 - 8 * i);
    }
  }
}
