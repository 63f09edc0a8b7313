package dev.holly.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holly.conformance.Programs;
import dev.holly.fuzz.MarkedSource;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HeredocTest {
  private static MarkedSource parse(String marked) {
    return MarkedSource.parse(Oracle.PERL, marked);
  }

  private static List<Heredoc> heredocs(String text) {
    return Heredoc.in(Document.parse(Oracle.PERL, text).root());
  }

  @Test
  void theRecordedCasesAgreeWithPerl() throws IOException {
    JsonNode cases =
        Oracle.json(Files.readString(Programs.ROOT.resolve("conformance/perl/heredocs.json")));
    assertEquals(53, cases.size());
    for (JsonNode example : cases) {
      String name = example.get("name").asString();
      String source = example.get("source").asString();
      Document document = Document.parse(Oracle.PERL, source);
      Promises.checkLossless(document, source);
      assertEquals(example.get("valid").asBoolean(), !document.hasErrors(), name);
      if (!document.hasErrors()) {
        List<Heredoc> heredocs = Heredoc.in(document.root());
        assertEquals(
            example.get("values").valueStream().map(JsonNode::asString).toList(),
            heredocs.stream().map(heredoc -> heredoc.value().orElseThrow()).toList(),
            name);
        heredocs.forEach(
            heredoc -> assertEquals(heredoc, Heredoc.ofBody(heredoc.body().orElseThrow())));
      }
    }
  }

  @Test
  void aDeclarationIsScannedOnItsOwn() {
    assertEquals(
        Optional.of(new HeredocDeclaration("A'B", HeredocDeclaration.Quoting.SINGLE, true)),
        HeredocDeclaration.scan("<<~ 'A\\'B';"));
    for (String invalid : List.of("", "<", "<<", "<< A", "<<\"A", "<<'A\\")) {
      assertEquals(Optional.empty(), HeredocDeclaration.scan(invalid));
    }
  }

  @Test
  void escapesAreDecoded() {
    assertEquals(
        Optional.of("\u263a\u263a\u263aA\u0001 ABc Abc a\\.b.\n"),
        heredocs(
                "<<A;\n\\x{263A}\\N{U+263A}\\N{WHITE SMILING FACE}\\101\\cA \\Uab\\Ec \\L\\uABC\\E \\Qa.b\\E.\nA\n")
            .get(0)
            .value());
  }

  @Test
  void whatOnlyRunningCouldTellHasNoValue() {
    List<Heredoc> heredocs = heredocs("f(<<A, <<`B`);\n$x @{[ <<C ]}\nc\nC\nA\nls\nB\n");
    assertEquals(
        List.of(Optional.empty(), Optional.empty(), Optional.of("c\n")),
        heredocs.stream().map(Heredoc::value).toList());
    assertEquals(2, heredocs.get(0).interpolations().size());
    assertEquals("ls\nB\n", heredocs.get(1).body().orElseThrow().text());
  }

  @Test
  void eachMistakeHasAPlaceAndAFix() {
    parse("print <<‸\"A;\nx\nA\n")
        .hasDiagnostics("unclosed-heredoc-quote")
        .fixesTo("print <<\"A\";\nx\nA\n");
    parse("print <<‸\"A';\nx\nA\n")
        .hasDiagnostics("unclosed-heredoc-quote")
        .fixesTo("print <<\"A\";\nx\nA\n");
    parse("print ‸<< A;\nx\nA\n").hasDiagnostics("invalid-heredoc").fixesTo("print <<A;\nx\nA\n");
    parse("print <<A;\r\nx\r\n‸")
        .hasDiagnostics("unterminated-heredoc")
        .fixesTo("print <<A;\r\nx\r\nA\r\n");
    parse("print <<A;‸").hasDiagnostics("unterminated-heredoc").fixesTo("print <<A;\nA\n");
    parse("print <<A;\nx\n‸  A\n1;")
        .hasDiagnostics("unterminated-heredoc")
        .fixesTo("print <<A;\nx\nA\n1;");
    parse("print <<~A;\n  x\n‸ y\n‸$z\n  A\n")
        .hasDiagnostics("heredoc-indentation", "heredoc-indentation")
        .fixesTo("print <<~A;\n  x\n  y\n  $z\n  A\n");
    parse("sub f {\n  print <<A;\nx\n‸}\nsub g {}\n")
        .hasDiagnostics("unterminated-heredoc")
        .fixesTo("sub f {\n  print <<A;\nx\nA\n}\nsub g {}\n");
  }
}
