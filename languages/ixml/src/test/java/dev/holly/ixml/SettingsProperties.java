package dev.holly.ixml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.MarkedSource;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The four promises and recovery, for one grammar in either mode. */
abstract class SettingsProperties implements BriefProperties {
  static final String GRAMMAR =
      """
      settings: s, entry*.
      entry: @key, s, -"=", s, value, -";", s.
      key: [L]+.
      -value: (number; text; list; block), s.
      number: ["0"-"9"]+.
      text: -'"', (~['"{}'; #a]; -"{", key, -"}")*, -'"'.
      list: -"[", s, value**(-",", s), -"]".
      block: -"{", s, entry*, -"}".
      -s: (-[" "; #a]; -"#", -~[#a]*, -#a)*.
      """;

  private final Ixml language;

  SettingsProperties(Ixml language) {
    this.language = language;
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public List<String> samples() {
    return List.of(
        "\uFEFF" + repeated(12),
        "a = \"" + "some {b} words 😀 ".repeat(40) + "\";\r\n",
        "a = [" + "1, [22 , 3 ] , # why\r\n".repeat(30) + "4 ] ;");
  }

  @Override
  public List<String> fragments() {
    return List.of("=", ";", "\"", "[", "]", "{", "}", ",", "#", "\r", "\r\n", "k = 1;", "😀");
  }

  @Override
  public String repeated(int parts) {
    return "all = {\n" + "  box = { size = [1, 20]; label = \"a {b}\"; };\n".repeat(parts) + "};\n";
  }

  @Test
  void oneMistakeGivesOneErrorAndAFix() {
    MarkedSource.parse(language, "a = 1\n‸b = 2;")
        .hasDiagnostics("unexpected-character")
        .fixesTo("a = 1\n;b = 2;");
    MarkedSource.parse(language, "a = [1 ‸2];")
        .hasDiagnostics("unexpected-character")
        .fixesTo("a = [1 ,2];");
    MarkedSource.parse(language, "a = 1‸%%; b = 2;")
        .hasDiagnostics("unexpected-character")
        .fixesTo("a = 1; b = 2;");
    MarkedSource.parse(language, "a = [[1‸").hasDiagnostics("unexpected-end").fixesTo("a = [[1]];");
    MarkedSource.parse(language, "a ‸1;").says("expected `=`, `#` or [\" \"; #a] but found `1`");
  }

  @Test
  void theRestKeepsItsShape() {
    Document document =
        MarkedSource.parse(language, "a = ‸; b = [1, 2‸; c ‸?= 3; d = 4;")
            .hasDiagnostics("unexpected-character", "unexpected-character", "unexpected-character")
            .document();
    assertEquals(
        4, document.root().descendants().filter(n -> n.kind() == language.kind("entry")).count());
    assertEquals(2, document.root().descendants().filter(SyntaxNode::isMissing).count());
    assertEquals(1, document.root().descendants().filter(SyntaxNode::isSkipped).count());
  }

  @Test
  void recoveryGivesUpOnTextOfAnotherLanguage() {
    List<Diagnostic> found =
        Document.parse(language, "first = 1 ?; second = 2;\n".repeat(500)).diagnostics();
    assertEquals(101, found.size());
    assertTrue(found.get(100).message().endsWith("the rest of the text is not parsed"));
  }
}
