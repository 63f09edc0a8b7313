package dev.holly.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.parser.ParseOptions;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The API of documents, tried here since it needs a language. */
class DocumentTest {
  private static final Language JSON = Languages.byName("json");
  private static final String LONG =
      IntStream.range(0, 20_000)
          .mapToObj(i -> "{\"n\": [" + i + "]}")
          .collect(Collectors.joining(",\n", "[", "]"));

  @Test
  void aBatchRefersToTheOldTextInAnyOrder() {
    Document before = Document.parse(JSON, "[1, 2]");
    Document after =
        before.edit(
            List.of(
                TextEdit.replace(4, 5, "true"),
                TextEdit.insert(1, "0, "),
                TextEdit.insert(1, "5")));
    assertEquals("[0, 51, true]", after.root().text());
    assertEquals("[1, 2]", before.root().text());
  }

  @Test
  void overlappingEditsAreRefusedWithBothRanges() {
    List<TextEdit> batch = List.of(TextEdit.delete(0, 3), TextEdit.delete(2, 4));
    assertEquals(
        "the edits at 0..3 and 2..4 overlap",
        assertThrows(
                IllegalArgumentException.class, () -> Document.parse(JSON, "[1, 2]").edit(batch))
            .getMessage());
  }

  @Test
  void changedRangesCoverTokensAndAncestorsThatDiffer() {
    Document before = Document.parse(JSON, "[10, 20, 30]");
    assertEquals(
        List.of(new TextRange(5, 8)), before.edit(TextEdit.insert(6, "5")).changedRanges());
    assertEquals(
        List.of(new TextRange(1, 9)),
        before.edit(List.of(TextEdit.insert(1, "["), TextEdit.insert(7, "]"))).changedRanges());
    assertEquals(List.of(new TextRange(5, 5)), before.edit(TextEdit.delete(5, 9)).changedRanges());
  }

  @Test
  void aNewTextIsReparsedOnlyWhereItDiffers() {
    String text = LONG.replace("[7]", "[true]").replace("[19000]", "[]");
    Document after = Document.parse(JSON, LONG).withText(text);
    Promises.checkLossless(after, text);
    Promises.checkExact(after);
    Promises.checkLocal(after, 3000);
    assertTrue(after.statistics().charactersReused() > text.length() - 2000);
  }

  @Test
  void anyNewTextIsReachedExactly() {
    Random random = new Random(1);
    Document document = Document.parse(JSON, "");
    for (int i = 0; i < 500; i++) {
      String text =
          random
              .ints(random.nextInt(30), 0, 25)
              .mapToObj(n -> n + ",\n")
              .collect(Collectors.joining());
      document = document.withText(text);
      assertEquals(text, document.root().text());
    }
  }

  @Test
  void manyEditsKeepAListBalanced() {
    Document document = Document.parse(JSON, "[1]");
    for (int i = 0; i < 6000; i++) {
      int at = i % 3 == 0 ? 1 : document.text().length() - 2;
      document = document.edit(TextEdit.insert(at, "\"" + "x".repeat(200) + "\","));
    }
    Promises.checkExact(document);
    int middle = document.root().tokenAt(document.text().length() / 2).orElseThrow().end();
    assertTrue(document.edit(TextEdit.insert(middle, " ")).statistics().runsReused() < 80);
  }

  @Test
  void aCancelledParseThrowsAndLeavesTheOldVersion() {
    Document document = Document.parse(JSON, "[1]");
    assertThrows(
        CancellationException.class,
        () -> document.edit(List.of(TextEdit.insert(1, LONG)), () -> true));
    assertEquals("[21]", document.edit(TextEdit.insert(1, "2")).root().text());
  }

  @Test
  void diagnosticsStopAtTheLimit() {
    Document document =
        Document.parse(
            JSON, "[" + "x, ".repeat(9) + "1]", ParseOptions.defaults().withMaxDiagnostics(2));
    assertEquals(
        List.of("bare-word", "bare-word", "too-many-diagnostics"),
        document.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void aChunkIsNotReusedWhereItWouldNestTooDeep() {
    String inner = "[" + "[[1]], ".repeat(200) + "1]";
    Document deeper =
        Document.parse(JSON, inner, ParseOptions.defaults().withMaxDepth(3))
            .edit(TextEdit.insert(0, "["));
    Promises.checkSame(
        Document.parse(JSON, "[" + inner, ParseOptions.defaults().withMaxDepth(3)), deeper);
  }
}
