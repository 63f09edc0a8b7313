package dev.holly.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Scale;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ConvertToonTest {
  private static Run toJson(String toon, String... options) {
    return convert(toon, "toon", "json", options);
  }

  private static Run toToon(String json, String... options) {
    return convert(json, "json", "toon", options);
  }

  private static Run convert(String input, String from, String to, String... options) {
    return Run.withInput(
        input,
        Stream.concat(Stream.of("convert", "-", "-l", from, "--to", to), Stream.of(options))
            .toArray());
  }

  @Test
  void convertsBothWaysWithEveryDigit() {
    String json =
        "{\"t\":[{\"a\":0.10000000000000000001,\"b\":\"😀, x\"},{\"a\":1e+999,\"b\":null}]}\n";
    String toon = "t[2|]{a|b}:\n    0.10000000000000000001|😀, x\n    1e+999|null\n";
    assertEquals(toon, toToon(json, "--indent=4", "--delimiter=pipe").out());
    assertEquals(json, toJson(toon, "--indent=4").out());
  }

  @Test
  void anErrorHasAPlaceAndLeavesNoOutput() {
    Run wrong = toJson("t[3]{a}:\n  1\n");
    assertEquals(1, wrong.status());
    assertEquals("", wrong.out());
    assertEquals(
        """
        -:1:3: error: the header declares a length of 3, but found 1 row [wrong-length]
            1 | t[3]{a}:
              |   ^
        """,
        wrong.err());
    assertEquals("{\"t\":[{\"a\":1}]}\n", toJson("t[3]{a}:\n  1\n", "--no-strict").out());
    for (String json :
        List.of("", "[1", "1 2", "{\"a\":1,\"a\":2}", "[\"\\ud800\"]", "NaN", "// c\n1")) {
      Run run = toToon(json);
      assertEquals("1 ", run.status() + " " + run.out(), json);
      assertTrue(run.err().matches("-:1:\\d+: error: [^`]*\n"), run.err());
    }
  }

  @Test
  void linesThatEndInCarriageReturnsGetAWarning() {
    for (String text : List.of("# note\ra: 1\r", "a: 1\rb: 2\r", "a: 1\r" + "b: 2\r".repeat(100))) {
      assertTrue(toJson(text).err().contains("[lone-carriage-return]"), text);
    }
    assertEquals("", toJson("# note\r\na: 1\r\n").err());
  }

  @Test
  void everyCommandTakesTheIndentSize() {
    String text = "a:\n    b: 1\n";
    assertEquals(1, Run.withInput(text, "check", "-", "-l", "toon").status());
    assertEquals(0, Run.withInput(text, "check", "-", "-l", "toon", "--indent=4").status());
  }

  @Test
  void limitsAndWrongUsageAreTrouble() {
    assertEquals(2, toToon("[[[1]]]", "--max-depth=2").status());
    assertEquals(0, toToon("[".repeat(5000) + "]".repeat(5000), "--max-depth=5000").status());
    assertEquals(2, toToon("1", "--delimiter=;").status());
    assertEquals(2, toJson("1", "--indent=0").status());
    assertEquals(2, convert("1", "json", "json").status());
  }

  /** The table is several times the heap; {@code -Dholly.scale=10} makes it 1 GB. */
  @Test
  @Tag("conformance")
  void aHugeTableStreams() throws Exception {
    long rows = 2_000_000L * Scale.FACTOR;
    byte[] row = "\n  1234567,Ada Lovelace,ada@example.com,19.99,false".getBytes(UTF_8);
    String object =
        "{\"id\":1234567,\"name\":\"Ada Lovelace\",\"mail\":\"ada@example.com\",\"due\":19.99,\"ok\":false}";
    Process holly =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "convert",
                "-",
                "-l",
                "toon",
                "--to",
                "json")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    CompletableFuture<Void> feeder =
        CompletableFuture.runAsync(
            () -> {
              try (OutputStream in = new BufferedOutputStream(holly.getOutputStream())) {
                in.write(("[" + rows + "]{id,name,mail,due,ok}:").getBytes(UTF_8));
                for (long i = 0; i < rows; i++) {
                  in.write(row);
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    long written = holly.getInputStream().transferTo(OutputStream.nullOutputStream());
    assertEquals(0, holly.waitFor());
    feeder.get();
    assertEquals(rows * (object.length() + 1) + "[\n".length(), written);
  }
}
