package dev.holly.refactor;

import dev.holly.syntax.TextRange;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes that were not made, because they overlap or would change more than was asked. */
public final class RefusedEditException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The start and end of each range in turn. */
  private final int[] offsets;

  RefusedEditException(String reason, TextRange... ranges) {
    super(reason);
    this.offsets =
        Stream.of(ranges).flatMapToInt(range -> IntStream.of(range.start(), range.end())).toArray();
  }

  /** Returns where the refused change is in the original text: two ranges if they overlap. */
  public List<TextRange> ranges() {
    return IntStream.range(0, offsets.length / 2)
        .mapToObj(i -> new TextRange(offsets[2 * i], offsets[2 * i + 1]))
        .toList();
  }
}
