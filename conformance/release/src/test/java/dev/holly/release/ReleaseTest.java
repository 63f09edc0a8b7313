package dev.holly.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each test holds this build to one guarantee, then breaks that on purpose to see it noticed. */
@Tag("conformance")
@ParameterizedClass
@MethodSource("dev.holly.release.Guarantees#releases")
class ReleaseTest {
  /** Between them, these show every JSON field and use what no help lists. */
  private static final List<String> LINES =
      List.of(
          "check --format json . gone.ex",
          "check --format sarif . gone.ex",
          "parse --format json cart.ex broken.ex orders.toon inventory.pl gone.ex",
          "parse --format json --max-depth 1 prices.json",
          "outline --format json . gone.ex",
          "search --format json Enum.$F($$$ARGS) .",
          "search nowhere cart.ex",
          "convert --to quoted-json cart.ex broken.ex gone.ex",
          "convert --to quoted cart.ex",
          "convert --to json --no-strict orders.toon",
          "convert --to toon --delimiter pipe --indent 4 prices.json",
          "convert --to xml -g ixml/settings.ixml ixml/server.conf",
          "lsp --stdio");

  private final Build release;
  private final Build now;
  private final Guarantees guarantees;
  @TempDir Path scratch;

  ReleaseTest(Build release) throws Exception {
    this.release = release;
    this.now = Build.at(Programs.ROOT);
    this.guarantees = new Guarantees(release, now);
  }

  private Guarantees breaking(String library, String classes, String one, String other)
      throws Exception {
    return new Guarantees(release, now.broken(scratch, library, classes, one, other));
  }

  private static void assertHeld(List<String> breaks) {
    assertEquals("", String.join("\n", breaks));
  }

  private static void assertNoticed(String expected, List<String> breaks) {
    assertTrue(breaks.toString().contains(expected), () -> expected + " is not in " + breaks);
  }

  @Test
  void thePublicApiStays() throws Exception {
    List<String> breaks = new ArrayList<>();
    assertFalse(guarantees.libraries().isEmpty());
    for (String library : guarantees.libraries()) {
      breaks.addAll(guarantees.api(library));
    }
    assertHeld(breaks);
    assertNoticed(
        "bumpAs", breaking("holly-parser", "/Parser.", "bumpAs", "retag").api("holly-parser"));
    assertNoticed(
        "module dev.holly.json",
        breaking("holly-json", "module-info", "dev.holly.json", "json").api("holly-json"));
  }

  @Test
  void commandsOptionsAndLanguagesStay() throws Exception {
    List<String> breaks = new ArrayList<>(guarantees.options(""));
    assertTrue(guarantees.commands().contains("outline"));
    for (String command : guarantees.commands()) {
      breaks.addAll(guarantees.options(command));
    }
    breaks.addAll(guarantees.languages());
    assertHeld(breaks);
    assertNoticed(
        "has gone", breaking("holly-cli", "/Arguments.", "outline", "list").options("outline"));
    assertNoticed(
        "--max-size", breaking("holly-cli", "/", "--max-size", "--limit").options("check"));
    assertNoticed("perl .psgi", breaking("holly-perl", "/", "psgi", "cgi").languages());
  }

  @Test
  void jsonFieldsAndExitStatusesStay() throws Exception {
    List<String> breaks = new ArrayList<>();
    for (String line : LINES) {
      breaks.addAll(guarantees.output(line));
    }
    assertHeld(breaks);
    assertNoticed(
        ".diagnostics[].fixes[].title",
        breaking("holly-cli", "/CheckCommand", "title", "label").output(LINES.get(0)));
    assertNoticed(
        "exits 2", breaking("holly-cli", "/LspCommand", "--stdio", "--io").output("lsp --stdio"));
  }

  @Test
  void filesOfLanguagesAddedSinceStopNoRewrite() throws Exception {
    Files.writeString(scratch.resolve("a.ex"), "length(a) == 0\n");
    Files.writeString(scratch.resolve("A.java"), "class A {}\n");
    List<String> rewrite = List.of("rewrite", "length($X) == 0", "$X == []", ".");
    Build.Result before = release.run(scratch, "", rewrite);
    assertEquals(0, before.status());
    assertEquals(before, now.run(scratch, "", rewrite));
  }

  @Test
  void theReleasedPluginWorks() throws Exception {
    assertHeld(guarantees.calculator(scratch));
    assertNoticed(
        "NoSuchMethodError",
        breaking("holly-parser", "/", "expectCloser", "close").calculator(scratch));
  }

  @Test
  void savedFuzzCasesOpenWhole() throws Exception {
    assertHeld(guarantees.savedCases());
    assertNoticed(
        "does not open", breaking("holly-fuzz", "/FuzzCase", "depth", "nesting").savedCases());
  }

  @Test
  void validElixirKeepsItsKindsAndRanges() throws Exception {
    List<Path> files = Corpus.all("elixir");
    assertHeld(guarantees.trees(files));
    List<Path> few = files.subList(0, 10);
    assertNoticed(", not L_PAREN", breaking("holly-elixir", "/", "L_PAREN", "R_PAREN").trees(few));
    assertNoticed(
        ", not SOURCE 0..",
        breaking("holly-syntax-tree", "/TreeCursor.", "start", "end").trees(few));
  }
}
