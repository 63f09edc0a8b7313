package dev.holly.cli;

import static dev.holly.cli.Run.holly;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RefactoringCommandsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void searchListsMatchesWithTheirCaptures() throws IOException {
    Path file = file("a.ex", "x\n  f(1, \"é\")\n");
    file("b.json", "{}");
    assertEquals(file + ":2:3: f(1, \"é\")\n", holly("search", "f($$$XS)", folder).out());
    JsonNode match =
        holly("search", "--format", "json", "f($A, $B)", folder).json().get(0).at("/matches/0");
    assertEquals(
        "{\"line\":2,\"column\":3,\"start\":4,\"end\":13,\"text\":\"f(1, \\\"é\\\")\",\"captures\":{\"A\":\"1\",\"B\":\"\\\"é\\\"\"}}",
        match.toString());
    assertEquals(file + ":2:5: 1\n", holly("search", "--kind", "integer", folder).out());
    assertEquals(1, holly("search", "g($X)", folder).status());
  }

  @Test
  void aPatternThatFailsInOneFileIsShownOnItsOwnLine() throws IOException {
    Path file = file("a.ex", "f(" + "1, ".repeat(400) + "1)");
    String pattern = "f($$$A, $$$B, $$$C, $$$D, $$$E, [$Z], 1)";
    assertEquals(
        "holly: "
            + file
            + ": the sequences can match one list in too many ways\n  "
            + pattern
            + "\n  ^\n",
        holly("search", pattern, file).err());
  }

  @Test
  void aBadPatternOrTemplateStopsAllBeforeAnyFileIsTouched() throws IOException {
    Path file = file("a.ex", "f(1)");
    file("b.pl", "f($X);");
    Run unbound = holly("rewrite", "--write", "f($X)", "g($Y)", folder);
    assertEquals(2, unbound.status());
    assertEquals("holly: the pattern does not capture `$Y`\n  g($Y)\n    ^\n", unbound.err());
    assertEquals(2, holly("search", "f($X", folder).status());
    assertEquals(
        "holly: unknown option --wrote\n", holly("rewrite", "--wrote", "f($X)", "g", file).err());
    assertEquals("f(1)", Files.readString(file));
  }

  @Test
  void aLanguageThatCannotReadTheTemplateStopsAllOnlyIfThePatternMatchesInIt() throws IOException {
    Path elixir = file("a.ex", "length(a) == 0");
    file("A.java", "class A { boolean b = length(a) == 1; }");
    Path matching = file("B.java", "class B { boolean b = length(a) == 0; }");
    Run stopped = holly("rewrite", "--write", "length($X) == 0", "$X == []", folder);
    assertEquals(2, stopped.status());
    assertTrue(
        stopped.err().startsWith("holly: the template cannot be read as java"), stopped.err());
    assertEquals("length(a) == 0", Files.readString(elixir));

    Files.delete(matching);
    assertEquals(0, holly("rewrite", "--write", "length($X) == 0", "$X == []", folder).status());
    assertEquals("a == []", Files.readString(elixir));
  }

  @Test
  void theDiffKeepsLineEndsAndMarksAMissingOne() throws IOException {
    Path file = file("a b.ex", "a\r\nneg(1)");
    String name = file.toRealPath().toString();
    assertEquals(
        "--- a"
            + name
            + "\t\n+++ b"
            + name
            + "\t\n@@ -1,2 +1,2 @@\n a\r\n-neg(1)\n\\ No newline at end of file\n+-1\n\\ No newline at end of file\n",
        holly("rewrite", "neg($X)", "-$X", file).out());
    assertEquals("a\r\nneg(1)", Files.readString(file));
  }

  @Test
  void writingKeepsEncodingPermissionsAndLinks() throws IOException {
    Path latin =
        Files.write(folder.resolve("a.pl"), "f('é');".getBytes(StandardCharsets.ISO_8859_1));
    Path wide =
        Files.write(
            folder.resolve("b.pl"), "\uFEFFf('é');\r\n".getBytes(StandardCharsets.UTF_16LE));
    Files.setPosixFilePermissions(latin, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(folder.resolve("0.pl"), latin.getFileName());
    assertEquals(0, holly("rewrite", "--write", "f(?X)", "f(f(?X))", folder).status());
    assertArrayEquals(
        "f(f('é'));".getBytes(StandardCharsets.ISO_8859_1), Files.readAllBytes(latin));
    assertArrayEquals(
        "\uFEFFf(f('é'));\r\n".getBytes(StandardCharsets.UTF_16LE), Files.readAllBytes(wide));
    assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(latin)));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(2, holly("rewrite", "--write", "f(?X)", "g('€', ?X)", latin).status());
  }

  @Test
  void aRefusedFileIsLeftAloneAndTheOthersAreRewritten() throws IOException {
    Path refused = file("a.ex", "f(1)\na |> f(1)\n");
    Path other = file("b.ex", "f(1)\n");
    Run run = holly("rewrite", "--write", "f($$$X)", "g(0, $$$X)", folder);
    assertEquals(1, run.status());
    assertTrue(run.err().startsWith("holly: " + refused + ":2:6: "), run.err());
    assertEquals(
        List.of("f(1)\na |> f(1)\n", "g(0, 1)\n"),
        List.of(Files.readString(refused), Files.readString(other)));
  }

  @Test
  void refusedMatchesCanBeSkipped() throws IOException {
    Path file = file("a.pl", "f(1, 2);\nf(k => f(3, 4));\n");
    assertTrue(holly("rewrite", "f(?A, ?B)", "g(?B, ?A)", file).err().contains("--skip-refused"));
    Run run = holly("rewrite", "--write", "--skip-refused", "f(?A, ?B)", "g(?B, ?A)", file);
    assertEquals(1, run.status());
    assertTrue(run.err().matches("holly: .*a.pl:2:1: .*; skipped\n"), run.err());
    assertEquals("g(2, 1);\nf(k => g(4, 3));\n", Files.readString(file));
  }

  @Test
  void checkingFailsIfAnythingWouldChange() throws IOException {
    Path file = file("a.ex", "f(1)\n");
    assertEquals(1, holly("rewrite", "--check", "f($X)", "g($X)", file).status());
    assertEquals(0, holly("rewrite", "--check", "f($X)", "f($X)", file).status());
    assertEquals(2, holly("rewrite", "--check", "--write", "f($X)", "g($X)", file).status());
    assertEquals("f(1)\n", Files.readString(file));
  }

  @Test
  void eachMatchCanBeAskedAbout() throws IOException {
    Path first = file("a.ex", "f(1)\nf(2)\nf(3)\n");
    Path second = file("b.ex", "f(4)\n");
    Run run = Run.withInput("n\nwhat\ny\n", "rewrite", "--interactive", "f($X)", "g($X)", folder);
    assertTrue(run.err().contains("-f(2)\n+g(2)\n"), run.err());
    assertEquals("f(1)\ng(2)\nf(3)\nf(4)\n", Files.readString(first) + Files.readString(second));
    Run.withInput("n\na\n", "rewrite", "--interactive", "f($X)", "g($X)", folder);
    assertEquals("f(1)\ng(2)\ng(3)\ng(4)\n", Files.readString(first) + Files.readString(second));
  }

  @Test
  void searchShowsWholeMatchesContextOrCounts() {
    Function<String, String> search =
        options ->
            Run.withInput(
                    "a\nx = f(1,\n  2) + y\nb\nc\nd\nf(3)\n",
                    Stream.concat(
                            Stream.of("search", "-l", "elixir", "f($$$)", "-"),
                            Stream.of(options.split(" ")))
                        .toArray())
                .out();
    assertEquals("-:2:5: f(1,\n-:3:   2)\n-:7:1: f(3)\n", search.apply("--format text"));
    assertEquals("-:2:5: x = f(1,\n-:3:   2) + y\n--4- b\n--\n-:7:1: f(3)\n", search.apply("-A 1"));
    assertEquals(7, search.apply("-C1 -B 2").lines().count());
    assertEquals("-:2\n", search.apply("--count"));
    assertEquals("-\n", search.apply("--files-with-matches"));
    assertEquals(
        "-:1:1: -A $f\n", Run.withInput("-A $f", "search", "-l", "perl", "-A ?F", "-").out());
  }

  @Test
  void aTemplateForCodeNeedNotSuitTheDataBesideIt() throws IOException {
    Path code = file("a.ex", "{1, 2}");
    Path data = file("b.json", "{\"a\": 1}");
    assertEquals(0, holly("rewrite", "--write", "{$$$A}", "tuple($$$A)", folder).status());
    assertEquals("tuple(1, 2){\"a\": 1}", Files.readString(code) + Files.readString(data));
  }

  @Test
  void aFileThatChangedSinceItWasReadIsRefused() throws IOException {
    Path file = file("a.ex", "newer");
    assertThrows(
        Failure.class, () -> AtomicFiles.replace(file, "older".getBytes(UTF_8), new byte[0]));
    assertEquals("newer", Files.readString(file));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(file), left.toList());
    }
  }

  @Test
  void aKilledProcessLeavesEachFileOldOrNew() throws Exception {
    String rest = "# padding\n".repeat(20_000);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      files.add(file(String.format(Locale.ROOT, "%03d.ex", i), "old(1)\n" + rest));
    }
    Process process =
        new ProcessBuilder(
                Run.inOwnProcess("rewrite", "--write", "old($X)", "fresh($X)", folder.toString()))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    // Watching a file as it is replaced also shows that no reader ever sees half of it.
    for (String seen = ""; process.isAlive() && !seen.startsWith("fresh"); ) {
      seen = Files.readString(files.get(3));
      assertTrue(seen.endsWith(rest));
    }
    process.destroyForcibly().waitFor();
    Set<String> states = new HashSet<>();
    for (Path file : files) {
      states.add(Files.readString(file).replace(rest, "rest"));
    }
    assertTrue(states.contains("fresh(1)\nrest"));
    assertTrue(Set.of("old(1)\nrest", "fresh(1)\nrest").containsAll(states));
  }

  @Test
  @Tag("conformance")
  void gitAppliesTheDiff() throws Exception {
    Map<String, byte[]> sources =
        Map.of(
            "plain.pl", ("f(1);\n" + "a();\n".repeat(20) + "f(2);").getBytes(UTF_8),
            "é \"quoted\".pl", "a();\r\nf('é');\r\n".getBytes(StandardCharsets.ISO_8859_1),
            "wide one.pl", "\uFEFFa();\nf(1);\n".getBytes(StandardCharsets.UTF_16BE),
            "emptied.pl", "f(1);\n".getBytes(UTF_8));
    for (String template : List.of("g(\n  ?X\n)", "")) {
      Path patched = Files.createTempDirectory(folder, "patched");
      Path written = Files.createTempDirectory(folder, "written");
      for (Map.Entry<String, byte[]> source : sources.entrySet()) {
        Files.write(patched.resolve(source.getKey()), source.getValue());
        Files.write(written.resolve(source.getKey()), source.getValue());
      }
      Path diff =
          Files.write(folder.resolve("diff"), holly("rewrite", "f(?X)", template, patched).bytes());
      String strip = "-p" + (patched.toRealPath().getNameCount() + 1);
      assertEquals(
          0,
          new ProcessBuilder("git", "apply", strip, diff.toString())
              .directory(patched.toFile())
              .start()
              .waitFor());
      holly("rewrite", "--write", "f(?X)", template, written);
      for (String name : sources.keySet()) {
        assertFalse(Arrays.equals(sources.get(name), Files.readAllBytes(patched.resolve(name))));
        assertArrayEquals(
            Files.readAllBytes(written.resolve(name)),
            Files.readAllBytes(patched.resolve(name)),
            name);
      }
    }
  }
}
