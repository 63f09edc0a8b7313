package dev.holly.toon.jackson;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a table's first row, against which the other rows are matched. */
final class Columns {
  final int[] nameIds;

  /** The columns of each field that is a nested group, and null for the others. */
  final @Nullable Columns[] groups;

  /** The index after this group's last cell. */
  final int endCell;

  private final Tape tape;
  private final int[] cellIndexes;

  /** Made only when some row has its keys in another order. */
  private final Map<Integer, Integer> positions = new HashMap<>();

  private Columns(Tape tape, int row, int firstCell) {
    this.tape = tape;
    int count = tape.count(row);
    nameIds = new int[count];
    groups = new Columns[count];
    cellIndexes = new int[count];
    int cell = firstCell;
    for (int i = 0, name = tape.first(row); i < count; i++) {
      int value = tape.valueOf(name);
      Columns group = tape.isScalar(value) ? null : new Columns(tape, value, cell);
      nameIds[i] = tape.nameId(name);
      groups[i] = group;
      cellIndexes[i] = cell;
      cell = group == null ? cell + 1 : group.endCell;
      name = tape.end(value);
    }
    endCell = cell;
  }

  /** Returns the columns that all values of an array or object share, or null if it is no table. */
  static @Nullable Columns of(Tape tape, int container) {
    boolean keyed = tape.isObject(container);
    int end = tape.end(container);
    if (tape.count(container) < (keyed ? 2 : 1)) {
      return null;
    }
    // A cheap pass first, or a deep object would be measured again at each of its levels.
    int firstRow = keyed ? tape.valueOf(tape.first(container)) : tape.first(container);
    for (int at = tape.first(container); at < end; at = tape.end(at)) {
      at = keyed ? tape.valueOf(at) : at;
      if (!tape.isRow(at) || tape.count(at) != tape.count(firstRow)) {
        return null;
      }
    }
    Columns columns = new Columns(tape, firstRow, 0);
    int[] cells = new int[columns.endCell];
    for (int at = tape.end(firstRow); at < end; at = tape.end(at)) {
      at = keyed ? tape.valueOf(at) : at;
      if (!columns.gather(at, cells)) {
        return null;
      }
    }
    return columns;
  }

  /** Puts a row's scalars in the order of the columns, and returns whether the row fits them. */
  boolean gather(int row, int[] cells) {
    if (tape.isScalar(row) || tape.count(row) != nameIds.length) {
      return false;
    }
    for (int i = 0, name = tape.first(row); i < nameIds.length; i++) {
      int id = tape.nameId(name);
      int value = tape.valueOf(name);
      int position = nameIds[i] == id ? i : positionOf(id);
      if (position < 0) {
        return false;
      }
      Columns group = groups[position];
      if (group == null ? !tape.isScalar(value) : !group.gather(value, cells)) {
        return false;
      } else if (group == null) {
        cells[cellIndexes[position]] = value;
      }
      name = tape.end(value);
    }
    return true;
  }

  private int positionOf(int id) {
    for (int i = positions.size(); i < nameIds.length; i++) {
      positions.put(nameIds[i], i);
    }
    return positions.getOrDefault(id, -1);
  }
}
