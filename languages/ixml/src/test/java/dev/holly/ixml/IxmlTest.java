package dev.holly.ixml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.MarkedSource;
import dev.holly.incremental.Document;
import dev.holly.parser.Sentences;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IxmlTest {
  static final String SUMS =
      """
      top: e. -e: t; sum. sum: e, -"+", t. -t: n; product. product: t, -"*", n.
      n: ["0"-"9"]+.
      """;

  private static String code(String grammar, String text) {
    return assertThrows(IxmlException.class, () -> Ixml.compile(grammar).toXml(text)).code();
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void marksAliasesAndInsertionsShapeTheXml(Ixml.Mode mode) {
    Ixml pairs =
        Ixml.compile("p>pair: v, -'=', -k, +'!'. -k: key>id. @key: v, +#a. v: ~['=']*.", mode);
    assertEquals(
        "<pair id=\"&quot;&#x9;&#xA;\"><v>&lt;a&gt;&amp;\"😀</v>!</pair>",
        pairs.toXml("<a>&\"😀=\"\t"));
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void theTreeKeepsWhatTheXmlDrops(Ixml.Mode mode) {
    Ixml lines = Ixml.compile("all: line+. line: -'let', -' '+, [L]+, #a?, -';;'?, -' '*.", mode);
    String text = "\uFEFFlet a\r\nlet  bc\r;; ";
    assertEquals("<all><line>a\n</line><line>bc\n</line></all>", lines.toXml(text));
    MarkedSource.parse(lines, text).hasDiagnostics();
    SyntaxNode root = Document.parse(lines, text).root();
    assertEquals(
        "BYTE_ORDER_MARK KEYWORD SPACE TEXT KEYWORD SPACE TEXT PUNCTUATION SPACE",
        root.tokens().map(token -> token.kind().name()).collect(Collectors.joining(" ")));
    assertEquals(
        "let  bc\r;;", root.child(lines.kind("all")).orElseThrow().children().get(1).text());
  }

  @Test
  void onlyVersionOneSeesCarriageReturns() {
    assertEquals("<a>&#xD;\n</a>", Ixml.compile("ixml version '1.0'. a: #d, #a.").toXml("\r\n"));
    assertTrue(Ixml.compile("ixml version '9'. a: .").toXml("").contains("version-mismatch"));
  }

  @Test
  void dynamicErrorsHaveCodes() {
    assertEquals("D02", code("a: b, b. @b: 'x'.", "xx"));
    assertEquals("D03", code("ª: .", ""));
    assertEquals("D04", code("a: ~[]*.", "ok\1"));
    assertEquals("D04", code("a: ~[]*.", "\uD800"));
    assertEquals("D05", code("@a: .", ""));
    assertEquals("D06", code("-a: b, b. b: .", ""));
    assertEquals("D06", code("-a: b, 'x'. b: .", "x"));
    assertEquals("D07", code("a: xmlns. @xmlns: .", ""));
  }

  @Test
  void ambiguityIsFlaggedWithItsRuleAndSpan() {
    Ixml minus = Ixml.compile("top: '(', e, ')'. e: e, '-', e; [L].");
    assertEquals(
        "<top xmlns:ixml=\"http://invisiblexml.org/NS\" ixml:state=\"ambiguous\">(<e><e><e>a</e>-<e>b</e></e>-<e>c</e></e>)</top>",
        minus.toXml("(a-b-c)"));
    Diagnostic warning =
        MarkedSource.parse(minus, "(‸a-b-c-d)")
            .hasDiagnostics("ambiguous")
            .says("rule `e` matches this text in more than one way")
            .document()
            .diagnostics()
            .get(0);
    assertEquals(new TextRange(1, 8), warning.range());
    assertFalse(warning.isError());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "S: A, 'c'. A: 'a'; 'a', 'b'.|abc",
        "S: 'a'*, 'a'.|aa",
        "S: L, 'a'. L: L, 'a'; 'a'.|aaa"
      })
  void orderedModeNeverGivesBack(String grammar, String text) {
    assertTrue(Ixml.compile(grammar).convert(text).matched());
    assertFalse(Ixml.compile(grammar, Ixml.Mode.ORDERED).convert(text).matched());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "A: 'x'; A, 'y'.|xyy",
        "A: B, 'a'; 'x'. B: A, 'b'; 'y'.|yababa",
        "L: P, '.x'; 'x'. P: P, '(n)'; L.|x(n)(n).x(n).x",
        "A: E, A, 'y'; 'x'. E: .|xyy",
        "A: ('x'; B), +'!'. B: A, 'y'.|xyy",
        "A: A?, 'y'.|yyy"
      })
  void bothModesAgreeOnLeftRecursion(String grammar, String text) {
    Ixml.Result standard = Ixml.compile(grammar).convert(text);
    assertTrue(standard.matched());
    assertEquals(standard, Ixml.compile(grammar, Ixml.Mode.ORDERED).convert(text));
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void aMismatchGivesTheFailureDocument(Ixml.Mode mode) {
    assertEquals(
        "<ixml xmlns:ixml=\"http://invisiblexml.org/NS\" ixml:state=\"failed\"><line>1</line><column>3</column><offset>2</offset>"
            + "<found>`&lt;`</found><expected>[\"0\"-\"9\"]</expected>"
            + "<message>expected [\"0\"-\"9\"] but found `&lt;`</message></ixml>",
        Ixml.compile(SUMS, mode).toXml("1+<"));
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void aMismatchIsWhereTheTextStopsFittingAnyAlternative(Ixml.Mode mode) {
    Ixml late = Ixml.compile("S: A, 'bcd'; B, 'bce', 'f'. A: 'a'. B: 'a'.", mode);
    MarkedSource.parse(late, "abc‸x").says("expected `d` or `e` but found `x`");
    MarkedSource.parse(late, "abce‸").says("expected `f` but found the end of the text");
  }

  @ParameterizedTest
  @EnumSource(Ixml.Mode.class)
  void sentencesAreSeededAndValid(Ixml.Mode mode) {
    Ixml settings = Ixml.compile(SettingsProperties.GRAMMAR, mode);
    Sentences sentences = settings.capability(Sentences.class).orElseThrow();
    Set<String> texts = new HashSet<>();
    for (int seed = 0; seed < 30; seed++) {
      String text = sentences.sentence(seed, 200);
      assertEquals(text, sentences.sentence(seed, 200));
      assertTrue(settings.convert(text).matched(), text);
      assertTrue(text.length() > 50 && text.length() < 1000, text);
      texts.add(text);
    }
    assertEquals(30, texts.size());
  }
}
