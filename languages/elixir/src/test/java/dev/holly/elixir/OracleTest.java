package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.EditChain;
import dev.holly.fuzz.RandomEdits;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.Escapes;
import dev.holly.syntax.SourceFile;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holly against Elixir's own parser. -Dholly.scale=10 tries ten times as many inputs. */
@Tag("conformance")
class OracleTest {
  private static final Language ELIXIR = new ElixirLanguage();
  private static final long SEED = Long.getLong("holly.seed", 1);

  /** Text whose meaning changed between 1.14 and 1.18. CasesTest has 1.18's answers for these. */
  private static final Pattern CHANGED =
      Pattern.compile(
          "\\.\\.(\\.|\\s*\\[)|&\\s+\\d|&[\\d_]+\\.\\d|[\\w?!\"'é] +[-+][-+(\\[{<%:]|~[A-Z][A-Z0-9]|\\n\\s*;\\s*\\)|\\.\\s*[\"'][^\"']*\\\\");

  @TempDir Path folder;

  @Test
  void theCorpusPrintsBackAndHasTheSameAstAndPositions() throws Exception {
    List<Path> files = Corpus.all("elixir");
    List<String> answers = Oracle.ask(files);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Path path = files.get(i);
      byte[] bytes = Files.readAllBytes(path);
      SourceFile file = SourceFile.decode(bytes, false);
      Document document = Document.parse(ELIXIR, file.text());
      assertArrayEquals(bytes, file.encode(document.root().text()), path.toString());
      assertEquals(List.of(), document.diagnostics(), path.toString());
      // Inside quotes Elixir counts grapheme clusters, and miscounts an escaped #{.
      boolean positions =
          file.text().chars().allMatch(c -> c < 0x300) && !file.text().contains("\\#{");
      Oracle.difference(document, answers.get(i), positions)
          .ifPresent(found -> differences.add(path + ": " + found));
    }
    assertNone(differences);
  }

  @Test
  void generatedExpressionsAgree() throws Exception {
    RandomElixir generator = new RandomElixir(SEED);
    compare(
        Stream.generate(generator::next)
            .filter(text -> !CHANGED.matcher(text).find())
            .limit(10_000L * Scale.FACTOR)
            .toList());
  }

  @Test
  void damagedFilesAgree() throws Exception {
    RandomEdits edits = new RandomEdits(SEED, ElixirPropertiesTest.FRAGMENTS);
    List<String> texts = new ArrayList<>();
    for (String text : smallFiles(3000)) {
      for (int i = 0; i < 8 * Scale.FACTOR; i++) {
        SourceText damaged = SourceText.of(text).edit(edits.next(text).get(0));
        String result = damaged.toString();
        if (StandardCharsets.UTF_8.newEncoder().canEncode(result)
            && !CHANGED.matcher(result).find()) {
          texts.add(result);
        }
      }
    }
    compare(texts);
  }

  /** A million edits take -Dholly.scale=200. */
  @Test
  void chainedEditsMatchFreshParses() throws Exception {
    List<String> texts = smallFiles(8000);
    Collections.shuffle(texts, new Random(SEED));
    for (int chain = 0; chain < 25 * Scale.FACTOR; chain++) {
      EditChain.run(
          ELIXIR,
          texts.get(chain % texts.size()),
          ElixirPropertiesTest.FRAGMENTS,
          SEED + chain,
          200);
    }
  }

  private static List<String> smallFiles(int maxBytes) throws Exception {
    List<String> texts = new ArrayList<>();
    for (Path file : Corpus.all("elixir")) {
      if (Files.size(file) < maxBytes) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  private void compare(List<String> texts) throws Exception {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve(files.size() + ".exs"), text));
    }
    List<String> answers = Oracle.ask(files);
    List<String> differences = new ArrayList<>();
    int valid = 0;
    int skipped = 0;
    for (int i = 0; i < texts.size(); i++) {
      Document document = Document.parse(ELIXIR, texts.get(i));
      if (document.root().descendants().anyMatch(OracleTest::changedSince114)) {
        skipped++;
        continue;
      }
      valid += document.hasErrors() ? 0 : 1;
      String text = texts.get(i);
      Oracle.difference(document, answers.get(i), false)
          .ifPresent(found -> differences.add(found + " in " + Escapes.printable(text)));
    }
    System.out.printf(
        "%d texts, %d valid, %d left out as new syntax%n", texts.size(), valid, skipped);
    assertTrue(
        valid > texts.size() / 5 && skipped < texts.size() / 10, "too few texts prove anything");
    assertNone(differences);
  }

  /** A struct's name, and a map entry without an arrow, follow other rules in 1.14. */
  private static boolean changedSince114(SyntaxNode node) {
    if (node.kind() == ASSOCIATION) {
      return node.hasError()
          && node.descendants().anyMatch(inner -> inner.kind() == BARE_ARGUMENTS);
    }
    if (node.kind() != MAP && node.kind() != STRUCT) {
      return false;
    }
    Expression.MapLiteral map = new Expression.MapLiteral(node);
    return Stream.concat(map.structName().stream(), map.entries().stream())
        .anyMatch(
            part ->
                !Set.of(PAIR, ASSOCIATION, IDENTIFIER, EXPRESSION).contains(part.syntax().kind())
                    && !(part instanceof Expression.Alias
                        && map.structName().equals(Optional.of(part))));
  }

  private static void assertNone(List<String> differences) {
    differences.sort(Comparator.comparingInt(String::length));
    assertEquals(
        0,
        differences.size(),
        () ->
            "\n"
                + String.join("\n", differences.subList(0, Math.min(40, differences.size())))
                + "\n");
  }
}
