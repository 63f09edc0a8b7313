package dev.holly.ixml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.MarkedSource;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Languages;
import dev.holly.parser.ParseOptions;
import dev.holly.syntax.TextEdit;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A budget of one step leaves only the allowance for each character, and so demands linear time.
 */
class LimitsTest {
  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void aChoiceThatOnlyTheEndSettlesTakesLinearTime(Ixml.Mode mode) {
    Ixml late = Ixml.compile("S: A,S,'x'; B,S,'y'; 'c'. A:'a'. B:'a'.", mode).withBudget(1);
    assertEquals(
        "<S><A>a</A>".repeat(1000) + "<S>c</S>" + "x</S>".repeat(1000),
        late.toXml("a".repeat(1000) + "c" + "x".repeat(1000)));
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void aLongLeftRecursiveSumParsesAndPrints(Ixml.Mode mode) {
    Ixml sums = Ixml.compile(IxmlTest.SUMS, mode).withBudget(1);
    String text = "1" + "+2".repeat(199_999);
    assertEquals(
        "<top>"
            + "<sum>".repeat(199_999)
            + "<n>1</n>"
            + "<n>2</n></sum>".repeat(199_999)
            + "</top>",
        sums.toXml(text));
    Document document = Document.parse(sums, text);
    assertEquals(text, document.root().text());
    assertEquals(List.of(), document.diagnostics());
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void rightRecursionIsLinearWhenItNeedsLookaheadToo(Ixml.Mode mode) {
    Ixml list = Ixml.compile("all: l, ', end'. -l: n, ', ', l; n. n: 'x'.", mode).withBudget(1);
    String text = "x, ".repeat(50_000) + "end";
    assertTrue(list.convert(text).matched());
    Document document = Document.parse(list, text);
    assertEquals(100_000, document.root().children().get(0).green().children().size());
    Promises.checkExact(document.edit(TextEdit.insert(30_000, "x, ")));
  }

  @Test
  void theMostAmbiguousGrammarsTakeCubicTime() {
    assertTrue(Ixml.compile("S: S,S,S,S,S,S; S,S; S; 'a'; .").convert("a".repeat(40)).ambiguous());
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void aParsePastItsBudgetIsRefused(Ixml.Mode mode) {
    String grammar = mode == Ixml.Mode.STANDARD ? "S: S, S; 'a'." : "S: ('a'*, 'b'; 'a')*.";
    Ixml costly = Ixml.compile(grammar, mode).withBudget(100_000);
    String text = "a".repeat(3000);
    IxmlException e = assertThrows(IxmlException.class, () -> costly.toXml(text));
    assertEquals("parse-too-costly", e.code());
    assertTrue(e.getMessage().contains("budget of 100,000 steps"), e.getMessage());
    MarkedSource.parse(costly, "‸" + text).hasDiagnostics("parse-too-costly");
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void anExponentialTreeOfEmptyRulesIsRefused(Ixml.Mode mode) {
    StringBuilder grammar = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      grammar.append("r%d: r%d, r%<d.\n".formatted(i, i + 1));
    }
    Ixml doubling = Ixml.compile(grammar + "r60: .", mode).withBudget(100_000);
    assertEquals(
        "parse-too-costly", assertThrows(IxmlException.class, () -> doubling.toXml("")).code());
  }

  @Test
  void overlappingSetsDoNotMultiplyTheStates() {
    Ixml late = Ixml.compile("S: ['ab']*, 'a'" + ", ['ab']".repeat(24) + ".");
    assertTrue(late.convert("bba" + "b".repeat(24)).matched());
    assertFalse(late.convert("bba" + "b".repeat(25)).matched());
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void aParseCanBeCancelled(Ixml.Mode mode) {
    ParseOptions cancelled = ParseOptions.defaults().withCancellation(() -> true);
    Ixml sums = Ixml.compile(IxmlTest.SUMS, mode);
    assertThrows(CancellationException.class, () -> Document.parse(sums, "1+2", cancelled));
  }

  @Test
  void aHugeGrammarIsRefusedButItsCommentsDoNotCount() {
    for (String grammar :
        List.of(
            "s: " + "'a',".repeat(300_000) + "'a'.",
            "<ixml><rule name='s'>" + "<alt/>".repeat(1_500_000) + "</rule></ixml>")) {
      assertEquals(
          "grammar-too-large",
          assertThrows(IxmlException.class, () -> Ixml.compile(grammar, Ixml.Mode.ORDERED)).code());
    }
    assertEquals("<s>a</s>", Ixml.compile("{" + "x".repeat(2_000_000) + "} s: 'a'.").toXml("a"));
  }

  @Test
  void aDocumentReportsTheSizeThatCompilingRefuses() {
    String largest = "s: '" + "a".repeat(999_995) + "'. {a comment}";
    Document document = Document.parse(Languages.byName("ixml"), largest);
    assertEquals(List.of(), document.diagnostics());
    Document larger = document.edit(TextEdit.insert(4, "a"));
    assertEquals(
        List.of("grammar-too-large at 1000001"),
        larger.diagnostics().stream()
            .map(each -> each.code() + " at " + each.range().start())
            .toList());
    assertEquals(
        "grammar-too-large",
        assertThrows(IxmlException.class, () -> Ixml.compile(larger.text().toString())).code());
    assertEquals(List.of(), larger.edit(TextEdit.delete(4, 5)).diagnostics());
  }
}
