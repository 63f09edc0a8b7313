package dev.holly.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  @Test
  void chainsOfEditsMatchAStringAndItsLines() {
    Random random = new Random(1);
    String[] pieces = {"\r", "\n", "\r\n", "word ", "é"};
    String model = "";
    SourceText text = SourceText.of(model);
    for (int step = 0; step < 1500; step++) {
      int start = random.nextInt(model.length() + 1);
      int end = Math.min(model.length(), start + random.nextInt(step % 50 == 0 ? 9000 : 4));
      String inserted =
          Stream.generate(() -> pieces[random.nextInt(pieces.length)])
              .limit(random.nextInt(step % 20 == 0 ? 3000 : 3))
              .collect(Collectors.joining());
      model = model.substring(0, start) + inserted + model.substring(end);
      text = text.edit(TextEdit.replace(start, end, inserted));
      assertEquals(model, text.toString());
      String[] lines = model.split("\r\n|\r|\n", -1);
      assertEquals(lines.length, text.lineCount());
      int line = 1 + random.nextInt(lines.length);
      TextRange range = text.lineRange(line);
      assertEquals(lines[line - 1], text.substring(range.start(), range.end()));
      assertEquals(new Position(line, range.length() + 1), text.position(range.end()));
    }
  }

  @Test
  void positionsOutOfRangeAreClamped() {
    SourceText text = SourceText.of("ab\r\nc");
    assertEquals(2, text.offset(new Position(1, 99)));
    assertEquals(5, text.offset(new Position(9, 1)));
    assertEquals("\r\n", text.lineBreak());
  }

  @Test
  void anEditPastTheEndIsRefused() {
    assertThrows(
        IndexOutOfBoundsException.class, () -> SourceText.of("a").edit(TextEdit.delete(0, 2)));
  }
}
