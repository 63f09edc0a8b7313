package dev.holly.ixml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.MarkedSource;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.parser.Symbol;
import dev.holly.syntax.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest implements BriefProperties {
  private static MarkedSource parse(String marked) {
    return MarkedSource.parse(new IxmlLanguage(), marked);
  }

  @Override
  public Language language() {
    return Languages.byName("ixml");
  }

  @Override
  public List<String> samples() {
    return List.of(
        "\uFEFFixml version '1.1'. {a {nested} note}\nlist>ul: item**(-',', s), +#a, end.?.\n@item = ~[\",\"; #0-#1f | Zs]+; .\n-s: -' '*.\r\n^end.: ('x'; -item>y)++\"\"\"\".",
        repeated(12));
  }

  @Override
  public List<String> fragments() {
    return List.of(
        ": = . , ; | ( ) [ ] { } ' \" # @ ^ - ~ > ? * ** + ++ a. b: Lu ixml version \uFEFF"
            .split(" "));
  }

  @Override
  public String repeated(int parts) {
    return IntStream.range(0, parts)
        .mapToObj(i -> "r" + i + ": 'x', r0?; [L].\n")
        .collect(Collectors.joining());
  }

  @Test
  void aDotEndsARuleOnlyIfNothingOfTheRuleFollows() {
    parse("a: b., c.\nb.: b..\nc: .").hasDiagnostics();
    parse("a: b.‸b: 'x'.").hasDiagnostics("S01").fixesTo("a: b. b: 'x'.");
  }

  @Test
  void syntaxErrorsHaveFixes() {
    parse("a: 'x'‸\nb: 'y'.").hasDiagnostics("missing-token").fixesTo("a: 'x'.\nb: 'y'.");
    parse("a: 'x'‸ 'y'.").hasDiagnostics("missing-token").fixesTo("a: 'x', 'y'.");
    parse("a: ('x'‸.").hasDiagnostics("unclosed-delimiter").fixesTo("a: ('x').");
    parse("a: ‸@'x'.").hasDiagnostics("misplaced-mark").fixesTo("a: 'x'.");
    parse("a: ['x'‸ 'y'].").hasDiagnostics("missing-token").fixesTo("a: ['x'; 'y'].");
    parse("‸").hasDiagnostics("missing-syntax");
  }

  @Test
  void staticErrorsHaveTheStandardsCodes() {
    parse("a: ‸nmber. number: .").hasDiagnostics("S02").fixesTo("a: number. number: .");
    parse("a: . ‸a: .").hasDiagnostics("S03");
    parse("a: ‸#1g, ‸#110000, ‸#d800, [‸'z'-'a'; ‸Xx].")
        .hasDiagnostics("S06", "S07", "S08", "S09", "S10");
    parse("a: 'x‸\ty'.").hasDiagnostics("S11");
    parse("a: ‸'', [‸'#61'-'z'].").hasDiagnostics("S12", "S12");
  }

  @Test
  void onlyTheFirstUndefinedNamesCostASearchForAFix() {
    List<Diagnostic> found =
        Document.parse(language(), "number: " + "nmber, ".repeat(500) + "number.").diagnostics();
    assertEquals(500, found.size());
    assertEquals(100, found.stream().filter(error -> !error.fixes().isEmpty()).count());
  }

  @Test
  void theOutlineListsTheRulesOfBrokenGrammarsToo() {
    List<Symbol> outline = Document.parse(language(), "a: (b\n-b: ['x'\n@c: .").outline();
    assertEquals(List.of("a", "b", "c"), outline.stream().map(Symbol::name).toList());
  }

  @Test
  void compileSaysWhereAnErrorIs() {
    IxmlException e = assertThrows(IxmlException.class, () -> Ixml.compile("a: b.\nb: c."));
    assertEquals("S02", e.code());
    assertEquals("line 2, column 4: no rule is named `c` [S02]", e.getMessage());
    assertEquals("S12", assertThrows(IxmlException.class, () -> Ixml.compile("a b")).code());
  }

  @Test
  void theXmlFormCompilesAndReadsBack() {
    String xml = Ixml.grammarToXml(samples().get(0));
    assertEquals(xml, Ixml.grammarToXml(xml));
    assertEquals(Ixml.compile(samples().get(0)).toXml("ax"), Ixml.compile(xml).toXml("ax"));
    String foreign = "<ixml xmlns:n='n' n:a='1'><n:x><y/></n:x><rule name='a'><alt/></rule></ixml>";
    assertEquals("<a/>", Ixml.compile(foreign).toXml(""));
  }

  @Test
  void theXmlFormMayBeDeeperThanTheJdkAllowsByDefault() {
    String xml = Ixml.grammarToXml("a: " + "(".repeat(200) + "'x'" + ")".repeat(200) + ".");
    // What JDK 25 has without being asked.
    System.setProperty("jdk.xml.maxElementDepth", "100");
    try {
      assertEquals("<a>x</a>", Ixml.compile(xml).toXml("x"));
    } finally {
      System.clearProperty("jdk.xml.maxElementDepth");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<ixml/>",
        "<ixml><rule name='a'>",
        "<ixml><rule><alt/></rule></ixml>",
        "<ixml><rule name='a b'><alt/></rule></ixml>",
        "<ixml><rule name='a'><alt><repeat0/></alt></rule></ixml>",
        "<ixml><rule name='a'><alt><option><comma/></option></alt></rule></ixml>",
        "<!DOCTYPE ixml [<!ENTITY e 'a'>]><ixml><rule name='&e;'><alt/></rule></ixml>"
      })
  void aMalformedXmlFormIsRefused(String xml) {
    assertEquals("S12", assertThrows(IxmlException.class, () -> Ixml.compile(xml)).code());
  }

  @Test
  void anExternalEntityIsNeverRead(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("rule.xml"), "<rule name='a'><alt/></rule>");
    String xml = "<!DOCTYPE ixml [<!ENTITY e SYSTEM '" + file.toUri() + "'>]><ixml>&e;</ixml>";
    assertTrue(
        assertThrows(IxmlException.class, () -> Ixml.compile(xml)).getMessage().contains("DTD"));
  }

  @Test
  void theDeepestGrammarCompiles() {
    String grammar = "a: " + "'y'**(".repeat(500) + "'x'" + ")".repeat(500) + ".";
    assertEquals("<a>y</a>", Ixml.compile(grammar, Ixml.Mode.ORDERED).toXml("y"));
    assertTrue(Ixml.compile(Ixml.grammarToXml(grammar)).convert("y").matched());
  }
}
