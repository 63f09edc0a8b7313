package dev.holly.syntax;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceFileTest {
  @Test
  void anyBytesComeBackAsTheyWere() {
    Random random = new Random(1);
    int[][] marks = {{}, {0xEF, 0xBB, 0xBF}, {0xFF, 0xFE}, {0xFE, 0xFF}};
    for (int i = 0; i < 5000; i++) {
      byte[] bytes = new byte[3 + random.nextInt(12)];
      random.nextBytes(bytes);
      for (int j = 0; j < marks[i % 4].length; j++) {
        bytes[j] = (byte) marks[i % 4][j];
      }
      SourceFile file = SourceFile.decode(bytes, random.nextBoolean());
      assertArrayEquals(bytes, file.encode(file.text()));
    }
  }

  @Test
  void marksAndLegacyTextDecode() {
    assertEquals("\uFEFFé", SourceFile.decode("é".getBytes(StandardCharsets.UTF_16), false).text());
    assertEquals("é", SourceFile.decode(new byte[] {(byte) 0xE9}, true).text());
    assertEquals("\uDCE9", SourceFile.decode(new byte[] {(byte) 0xE9}, false).text());
  }

  @Test
  void aCharacterThatTheEncodingLacksIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> SourceFile.decode(new byte[] {(byte) 0xE9}, true).encode("€"));
  }
}
