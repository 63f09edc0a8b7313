package dev.holly.toon.jackson;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;

/** An open object or array. One instance serves each level of nesting again and again. */
final class Scope extends TokenStreamContext {
  /** Up to here, searching an array of names beats a hash set. */
  private static final int FEW_NAMES = 32;

  // What the lines of a scope are.
  static final int FIELDS = 0;
  static final int ITEMS = 1;
  static final int ROWS = 2;
  static final int ENTRIES = 3;

  /** The root is its own parent. */
  final Scope parent;

  int form;

  /** A line less deep than this ends the scope. */
  int minDepth;

  /** The depth of its lines, which in non-strict mode the first may raise. */
  int depth;

  /** Whether it is inside a list item, where no blank line may stand. */
  boolean inItem;

  long lines;
  @Nullable String name;

  // The header of a list or table, and where it stood.
  @Nullable Key header;
  int headerLine;
  int headerIndent;
  int headerColumn;
  long headerOffset;

  private @Nullable Scope child;
  private @Nullable Object value;

  // The names so far. Those that an earlier object left, up to a count, are known to differ too.
  private String[] names = {};
  private int[] hashes = {};
  private int distinct;
  private @Nullable Set<String> manyNames;

  Scope(@Nullable Scope parent) {
    super(TYPE_ROOT, -1);
    this.parent = parent == null ? this : parent;
    _nestingDepth = parent == null ? 0 : parent._nestingDepth + 1;
  }

  Scope open(boolean object, StreamReadConstraints constraints) {
    Scope inner = child;
    if (inner == null) {
      constraints.validateNestingDepth(_nestingDepth + 1);
      inner = new Scope(this);
      child = inner;
    }
    inner._type = object ? TYPE_OBJECT : TYPE_ARRAY;
    inner._index = -1;
    inner.name = null;
    inner.value = null;
    return inner;
  }

  void expectLines(int newForm, int contentDepth) {
    form = newForm;
    minDepth = contentDepth;
    depth = contentDepth;
    inItem = parent.form == ITEMS || parent.inItem;
    lines = 0;
    manyNames = null;
  }

  void nextEntry() {
    _index++;
  }

  /** Notes the current entry's name, and returns whether it is new. */
  boolean addName(String added) {
    int count = _index;
    return count >= 0 && count < distinct && names[count] == added || search(added, count);
  }

  private boolean search(String added, int count) {
    if (count >= FEW_NAMES || count < 0) {
      if (manyNames == null) {
        manyNames = new HashSet<>(Arrays.asList(names));
      }
      return manyNames.add(added);
    }
    int hash = added.hashCode();
    for (int i = 0; i < count; i++) {
      if (hashes[i] == hash && names[i].equals(added)) {
        return false;
      }
    }
    if (names.length == 0) {
      names = new String[FEW_NAMES];
      hashes = new int[FEW_NAMES];
    }
    names[count] = added;
    hashes[count] = hash;
    distinct = count + 1;
    return true;
  }

  @Override
  public @Nullable Scope getParent() {
    return parent == this ? null : parent;
  }

  @Override
  public @Nullable String currentName() {
    return name;
  }

  @Override
  public @Nullable Object currentValue() {
    return value;
  }

  @Override
  public void assignCurrentValue(@Nullable Object newValue) {
    value = newValue;
  }
}
