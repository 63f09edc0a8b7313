package dev.holly.toon;

import dev.holly.syntax.SyntaxNode;
import dev.holly.toon.internal.Strings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A typed view of a TOON value. Views work on text with errors, and show what is there. */
public sealed interface Value {
  /** Returns the value of a document, given its root. */
  static Value of(SyntaxNode root) {
    return Views.valueIn(root);
  }

  /**
   * Returns the node or token, or the enclosing node for an empty object or cell, which has none.
   */
  SyntaxNode syntax();

  /**
   * Returns this as plain data: an ordered {@code Map}, a {@code List}, a {@code String}, a {@code
   * Boolean}, null, a {@code BigInteger} or a {@code BigDecimal}. Of duplicate keys the last wins,
   * and cells that a row lacks are left out.
   *
   * @throws NumberFormatException if an exponent is too large for a {@code BigDecimal}
   */
  default @Nullable Object toJava() {
    return Views.toJava(this);
  }

  /** A string, number, boolean or null. */
  record Scalar(SyntaxNode syntax) implements Value {
    /** Returns the text without its quotes and escapes. */
    public String text() {
      return syntax.isToken() ? Strings.decode(syntax.text()) : "";
    }
  }

  /** An object that is written as fields. */
  record Fields(SyntaxNode syntax) implements Value {
    /** Returns the fields in order. */
    public List<Field> fields() {
      return Views.children(syntax, ToonKind.FIELD, Field::new);
    }

    /** Returns the value of the last field with a key. */
    public Optional<Value> get(String key) {
      return fields().stream()
          .filter(field -> field.key().equals(key))
          .reduce((first, second) -> second)
          .map(Field::value);
    }
  }

  /** An array that is empty, inline or a list. */
  record Array(SyntaxNode syntax) implements Value {
    /** Returns the header, which {@code []} lacks. */
    public Optional<Header> header() {
      return syntax.child(ToonKind.HEADER).map(Header::new);
    }

    /** Returns the elements in order. */
    public List<Value> elements() {
      return syntax.kind() == ToonKind.INLINE_ARRAY
          ? List.copyOf(Views.cells(syntax))
          : Views.children(syntax, ToonKind.ITEM, Views::valueIn);
    }
  }

  /** An array of objects that is written as rows. */
  record Table(SyntaxNode syntax) implements Value {
    /** Returns the header. */
    public Header header() {
      return new Header(syntax.child(ToonKind.HEADER).orElseThrow());
    }

    /** Returns the rows in order. */
    public List<Row> rows() {
      return Views.children(syntax, ToonKind.ROW, Row::new);
    }
  }

  /** An object of objects that is written as rows with keys. */
  record KeyedTable(SyntaxNode syntax) implements Value {
    /** Returns the header. */
    public Header header() {
      return new Header(syntax.child(ToonKind.HEADER).orElseThrow());
    }

    /** Returns the entries in order. */
    public List<Entry> entries() {
      return Views.children(syntax, ToonKind.ENTRY, Entry::new);
    }
  }

  /** A key and its value. */
  record Field(SyntaxNode syntax) {
    /** Returns the decoded key. */
    public String key() {
      return Views.key(syntax);
    }

    /** Returns the value. */
    public Value value() {
      return Views.valueIn(syntax);
    }
  }

  /** A line of a table. */
  record Row(SyntaxNode syntax) {
    /** Returns the cells, one for each column that is not a group. */
    public List<Scalar> cells() {
      return Views.cells(syntax);
    }
  }

  /** A line of a keyed table. */
  record Entry(SyntaxNode syntax) {
    /** Returns the decoded key. */
    public String key() {
      return Views.key(syntax);
    }

    /** Returns the cells, one for each column that is not a group. */
    public List<Scalar> cells() {
      return syntax.child(ToonKind.ROW).map(Views::cells).orElse(List.of());
    }
  }

  /** The header of an array or table. */
  record Header(SyntaxNode syntax) {
    /** Returns the declared length, unless it is malformed or has more than nine digits. */
    public OptionalInt length() {
      String digits = syntax.child(ToonKind.LENGTH).map(SyntaxNode::text).orElse("");
      return digits.matches("0|[1-9][0-9]{0,8}")
          ? OptionalInt.of(Integer.parseInt(digits))
          : OptionalInt.empty();
    }

    /** Returns a comma, a pipe or a tab. */
    public char delimiter() {
      return syntax.child(ToonKind.PIPE).isPresent()
          ? '|'
          : syntax.child(ToonKind.TAB).isPresent() ? '\t' : ',';
    }

    /** Returns the columns, which only a table has. */
    public List<Column> columns() {
      return Views.columns(syntax);
    }
  }

  /** A name in a header's field list. */
  record Column(SyntaxNode syntax) {
    /** Returns the decoded name. */
    public String name() {
      return Views.key(syntax);
    }

    /** Returns the columns of a nested field group, and none for a column that takes a cell. */
    public List<Column> columns() {
      return Views.columns(syntax);
    }
  }
}
