package dev.holly.toon;

import static dev.holly.toon.ToonKind.*;

import dev.holly.parser.KindSet;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import dev.holly.toon.Value.Column;
import dev.holly.toon.Value.Scalar;
import dev.holly.toon.internal.Strings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the typed views read the tree. */
final class Views {
  private static final KindSet SCALARS = KindSet.of(TEXT, STRING, NUMBER, TRUE, FALSE, NULL);
  private static final KindSet ARRAYS = KindSet.of(EMPTY_ARRAY, INLINE_ARRAY, LIST);
  private static final KindSet DELIMITERS = KindSet.of(COMMA, PIPE, TAB);

  private Views() {}

  /** Returns the value of a document, field or item. */
  static Value valueIn(SyntaxNode parent) {
    for (SyntaxNode child : parent.significantChildren()) {
      SyntaxKind kind = child.kind();
      if (SCALARS.contains(kind)) {
        return new Scalar(child);
      } else if (ARRAYS.contains(kind)) {
        return new Value.Array(child);
      } else if (kind == TABLE) {
        return new Value.Table(child);
      } else if (kind == KEYED_TABLE) {
        return new Value.KeyedTable(child);
      } else if (kind == OBJECT) {
        return new Value.Fields(child);
      }
    }
    return new Value.Fields(parent);
  }

  static <T> List<T> children(SyntaxNode parent, ToonKind kind, Function<SyntaxNode, T> view) {
    return parent.children(kind).stream().map(view).toList();
  }

  static String key(SyntaxNode parent) {
    return parent.child(KEY).map(key -> Strings.decode(key.text())).orElse("");
  }

  static List<Column> columns(SyntaxNode parent) {
    return parent.child(COLUMNS).map(list -> children(list, COLUMN, Column::new)).orElse(List.of());
  }

  static List<Scalar> cells(SyntaxNode parent) {
    List<Scalar> cells = new ArrayList<>();
    SyntaxNode cell = parent;
    for (SyntaxNode child : parent.children()) {
      if (SCALARS.contains(child.kind())) {
        cell = child;
      } else if (DELIMITERS.contains(child.kind())) {
        cells.add(new Scalar(cell));
        cell = parent;
      }
    }
    cells.add(new Scalar(cell));
    return List.copyOf(cells);
  }

  static @Nullable Object toJava(Value value) {
    if (value instanceof Scalar scalar) {
      return scalar(scalar);
    }
    List<@Nullable Object> list = new ArrayList<>();
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    if (value instanceof Value.Array array) {
      for (Value element : array.elements()) {
        list.add(toJava(element));
      }
      return list;
    } else if (value instanceof Value.Table table) {
      List<Slot> slots = slots(table.header().columns());
      table.rows().forEach(row -> list.add(fill(slots, row.cells().iterator())));
      return list;
    } else if (value instanceof Value.KeyedTable table) {
      List<Slot> slots = slots(table.header().columns());
      table.entries().forEach(entry -> map.put(entry.key(), fill(slots, entry.cells().iterator())));
    } else {
      for (Value.Field field : ((Value.Fields) value).fields()) {
        map.put(field.key(), toJava(field.value()));
      }
    }
    return map;
  }

  /** A column, decoded once for all rows. */
  private record Slot(String name, List<Slot> group) {}

  private static List<Slot> slots(List<Column> columns) {
    List<Slot> slots = new ArrayList<>();
    for (Column column : columns) {
      slots.add(new Slot(column.name(), slots(column.columns())));
    }
    return slots;
  }

  private static Map<String, @Nullable Object> fill(List<Slot> slots, Iterator<Scalar> cells) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (Slot slot : slots) {
      if (cells.hasNext()) {
        map.put(slot.name, slot.group.isEmpty() ? scalar(cells.next()) : fill(slot.group, cells));
      }
    }
    return map;
  }

  private static @Nullable Object scalar(Scalar scalar) {
    SyntaxKind kind = scalar.syntax().kind();
    String text = scalar.text();
    if (kind == NUMBER) {
      boolean whole = text.chars().allMatch(c -> c == '-' || Character.isDigit(c));
      return whole ? new BigInteger(text) : new BigDecimal(text);
    } else if (kind == TRUE || kind == FALSE) {
      return kind == TRUE;
    }
    return kind == NULL ? null : text;
  }
}
