package dev.holly.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holly.fuzz.MarkedSource;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.parser.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static final Language JSON = Languages.byName("json");

  private static MarkedSource parse(String marked) {
    return MarkedSource.parse(JSON, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0.5E+10",
        "\"\\u00e9\\/\"",
        " [ ] ",
        "{}",
        "{\"a\":[null,true]}",
        "\uFEFF1",
        "\"é😀\u007f'\""
      })
  void acceptsWhatTheStandardDoes(String text) {
    parse(text).hasDiagnostics();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "01",
        "1.",
        ".5",
        "+1",
        "1e",
        "-",
        "NaN",
        "True",
        "'a'",
        "\"\t\"",
        "\"\\x\"",
        "\"\\u12\"",
        "[1,]",
        "[,1]",
        "{\"a\"}",
        "{a:1}",
        "{1:1}",
        "1 2",
        "[1]]",
        "1 // c",
        "\f1",
        "{\"a\":1,}",
        "[1}",
        "\"a"
      })
  void rejectsWhatItDoesNotWithOneMessage(String text) {
    assertEquals(1, parse(text).document().diagnostics().size());
  }

  @Test
  void insertsWhatIsMissing() {
    parse("[1‸ 2]")
        .hasDiagnostics("missing-token")
        .hasShape("(ARRAY [ 1 <COMMA> 2 ])")
        .fixesTo("[1, 2]");
    parse("{\"a\":‸}").hasDiagnostics("missing-syntax").says("expected a value but found `}`");
  }

  @Test
  void skipsWhatFitsNowhere() {
    parse("[1‸:, 2]")
        .hasDiagnostics("unexpected-token")
        .hasShape("(ARRAY [ 1 (SKIPPED :) , 2 ])")
        .fixesTo("[1, 2]");
  }

  @Test
  void namesTheOpenerThatIsNeverClosed() {
    parse("{\n\"a\":\n[1‸}")
        .hasDiagnostics("unclosed-delimiter")
        .says("`[` opened on line 3 is never closed: expected `]`")
        .fixesTo("{\n\"a\":\n[1]}");
  }

  @Test
  void closersMissingInOnePlaceAreOneMistake() {
    parse("[{\"a\":[1‸").hasDiagnostics("unclosed-delimiter").fixesTo("[{\"a\":[1]}]");
  }

  @Test
  void reportsEachOfSeveralMistakes() {
    parse("[1‸ 2, ‸x, 3‸,]")
        .hasDiagnostics("missing-token", "bare-word", "trailing-separator")
        .fixesTo("[1, 2, \"x\", 3]");
  }

  @Test
  void nestingPastTheLimitIsKeptAsSkippedText() {
    parse("[".repeat(512) + "]".repeat(512)).hasDiagnostics();
    parse("[".repeat(512) + "‸" + "[".repeat(300_000)).hasDiagnostics("nesting-too-deep");
  }

  @Test
  void outlinesKeys() {
    Symbol outer = parse("{\"a\": [{\"b\": 1}]}").document().outline().get(0);
    assertEquals("a", outer.name());
    assertEquals("b", outer.children().get(0).name());
  }
}
