package dev.holly.elixir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.TextEdit;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything here runs on a stack of 1 MB. */
class LimitsTest {
  private static final Language ELIXIR = new ElixirLanguage();

  private static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small stack", 1 << 20).start();
    return task.get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      ignoreLeadingAndTrailingWhitespace = false,
      quoteCharacter = '`',
      value = {
        "[~]",
        "(~)",
        "f(~)",
        "a.b(k: ~)",
        "%{k: ~}",
        "%A{a | 1 => ~}",
        "fn a -> ~ end",
        "x = if a do ~ end",
        "case a do b -> 1; c -> ~ end",
        "\"#{~}\"",
        "f a, k: ~"
      })
  void fiveHundredLevelsParseAndMoreAreRefused(String open, @Nullable String close)
      throws Exception {
    for (int depth : new int[] {500, 20_000}) {
      String text = open.repeat(depth) + "1" + (close == null ? "" : close).repeat(depth);
      Document document = onSmallStack(() -> Document.parse(ELIXIR, text));
      assertEquals(text, document.root().text());
      assertEquals(
          depth == 500 ? List.of() : List.of("nesting-too-deep"),
          document.diagnostics().stream().map(Diagnostic::code).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a + ", "a ++ ", "a = ", "a.", "!", "a\n|> "})
  void aLongChainIsNotNesting(String link) throws Exception {
    String text = link.repeat(50_000) + "a";
    onSmallStack(
        () -> {
          Document edited = Document.parse(ELIXIR, text).edit(TextEdit.insert(text.length(), "b"));
          assertEquals(List.of(), edited.diagnostics());
          Promises.checkExact(edited);
          assertEquals(List.of(), edited.outline());
          assertTrue(Quoted.of(edited.root()).toJson().contains("\"ab\""));
          return edited.changedRanges();
        });
  }

  @Test
  void clausesNestedInPatternsTakeLinearWork() {
    String text = "fn a -> 1; ".repeat(100) + "z" + " -> 2 end".repeat(100);
    Document document = Document.parse(ELIXIR, text);
    assertEquals(List.of(), document.diagnostics());
    Promises.checkLocal(document, 10L * text.length());
  }
}
