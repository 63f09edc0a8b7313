package dev.holly.toon.jackson;

import java.io.IOException;

/** Writes a finished tape, each value in the form that its shape and place call for. */
final class Printer {
  private final Tape tape;
  private final Sink out;
  private final int indentSize;
  private final char delimiter;

  Printer(Tape tape, Sink out, int indentSize, char delimiter) {
    this.tape = tape;
    this.out = out;
    this.indentSize = indentSize;
    this.delimiter = delimiter;
  }

  void document() throws IOException {
    int root = 0;
    if (tape.isScalar(root)) {
      out.put(tape, root);
    } else if (!table(root, 0)) {
      if (tape.isObject(root)) {
        fields(root, 0);
      } else if (tape.count(root) == 0) {
        out.put('[');
        out.put(']');
      } else {
        array(root, 0);
      }
    }
  }

  /** Writes the first field where the output stands, and the others on lines of their own. */
  private void fields(int object, int depth) throws IOException {
    int first = tape.first(object);
    for (int name = first, end = tape.end(object);
        name < end;
        name = tape.end(tape.valueOf(name))) {
      if (name > first) {
        newLine(depth);
      }
      out.put(tape.spelling(tape.nameId(name)));
      fieldValue(tape.valueOf(name), depth);
    }
  }

  private void fieldValue(int value, int depth) throws IOException {
    if (tape.isScalar(value)) {
      ascii(": ");
      out.put(tape, value);
    } else if (tape.count(value) == 0) {
      ascii(tape.isObject(value) ? ":" : ": []");
    } else if (!table(value, depth)) {
      if (tape.isObject(value)) {
        out.put(':');
        newLine(depth + 1);
        fields(value, depth + 1);
      } else {
        array(value, depth);
      }
    }
  }

  private void array(int array, int depth) throws IOException {
    brackets(array);
    out.put(':');
    boolean inline = tape.isInline(array);
    int first = tape.first(array);
    for (int value = first, end = tape.end(array); value < end; value = tape.end(value)) {
      if (inline) {
        out.put(value == first ? ' ' : delimiter);
        out.put(tape, value);
      } else {
        item(value, depth + 1);
      }
    }
  }

  private void item(int value, int depth) throws IOException {
    newLine(depth);
    out.put('-');
    if (tape.isScalar(value)) {
      out.put(' ');
      out.put(tape, value);
    } else if (!tape.isObject(value)) {
      out.put(' ');
      array(value, depth);
    } else if (tape.count(value) > 0) {
      out.put(' ');
      fields(value, depth + 1);
    }
  }

  /** Writes an array or object as a table if it is one, and returns whether it was. */
  private boolean table(int container, int depth) throws IOException {
    Columns columns = Columns.of(tape, container);
    if (columns == null) {
      return false;
    }
    brackets(container);
    braces(columns);
    out.put(':');
    boolean keyed = tape.isObject(container);
    int[] cells = new int[columns.endCell];
    for (int at = tape.first(container), end = tape.end(container); at < end; at = tape.end(at)) {
      newLine(depth + 1);
      if (keyed) {
        out.put(tape.spelling(tape.nameId(at)));
        ascii(": ");
        at = tape.valueOf(at);
      }
      columns.gather(at, cells);
      for (int i = 0; i < cells.length; i++) {
        if (i > 0) {
          out.put(delimiter);
        }
        out.put(tape, cells[i]);
      }
    }
    return true;
  }

  private void brackets(int container) throws IOException {
    ascii("[" + tape.count(container) + (tape.isObject(container) ? ":" : ""));
    if (delimiter != ',') {
      out.put(delimiter);
    }
    out.put(']');
  }

  private void braces(Columns columns) throws IOException {
    for (int i = 0; i < columns.nameIds.length; i++) {
      out.put(i == 0 ? '{' : delimiter);
      out.put(tape.spelling(columns.nameIds[i]));
      Columns group = columns.groups[i];
      if (group != null) {
        braces(group);
      }
    }
    out.put('}');
  }

  private void newLine(int depth) throws IOException {
    out.put('\n');
    for (long i = (long) depth * indentSize; i > 0; i--) {
      out.put(' ');
    }
  }

  private void ascii(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      out.put(text.charAt(i));
    }
  }
}
