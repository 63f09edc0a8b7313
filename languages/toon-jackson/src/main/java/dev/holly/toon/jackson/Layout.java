package dev.holly.toon.jackson;

import dev.holly.toon.internal.Header;
import dev.holly.toon.internal.Line;
import dev.holly.toon.internal.Primitive;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A well-formed header, made ready for reading rows. It is immutable. */
final class Layout {
  final String declared;

  /** The declared length, or the largest long if it is larger still. */
  final long length;

  /** Where the bracket stands, from the start of the key. */
  final int bracket;

  final boolean keyed;
  final char delimiter;

  /** The number of cells in a row, or {@link Line#NONE} if there are no fields. */
  final int width;

  /**
   * The steps of a row: a name, which takes a cell or opens a group, or null to close an object.
   */
  final @Nullable String[] names;

  final boolean[] opensGroup;

  Layout(Header header, int from, UnaryOperator<String> checkName) {
    List<Header.Part> parts = header.parts;
    declared = Objects.requireNonNull(header.length);
    length = declared.length() > Primitive.LONG_DIGITS ? Long.MAX_VALUE : Long.parseLong(declared);
    bracket = parts.get(0).start() - from;
    keyed = header.keyed;
    delimiter = header.delimiter;
    width = header.width;
    String[] steps = new String[parts.size()];
    opensGroup = new boolean[parts.size()];
    int count = 0;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).type() == Header.Type.NAME) {
        opensGroup[count] = parts.get(i + 1).type() == Header.Type.L_BRACE;
        steps[count++] = checkName.apply(parts.get(i).name());
      } else if (parts.get(i).type() == Header.Type.R_BRACE) {
        count++;
      }
    }
    names = Arrays.copyOf(steps, count);
  }

  boolean hasFields() {
    return width != Line.NONE;
  }
}
