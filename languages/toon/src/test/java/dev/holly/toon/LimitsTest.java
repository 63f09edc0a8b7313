package dev.holly.toon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.KindSet;
import dev.holly.parser.Language;
import dev.holly.parser.UniqueNames;
import dev.holly.parser.Validation;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SourceFile;
import dev.holly.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Language TOON = new ToonLanguage();

  private static List<String> codes(Document document) {
    return document.diagnostics().stream().map(Diagnostic::code).toList();
  }

  @Test
  void hugeInputsTakeLinearWork() {
    int size = 200_000 * Integer.getInteger("holly.scale", 1);
    byte[] noise = new byte[size];
    new Random(1).nextBytes(noise);
    List<String> texts = new ArrayList<>(List.of(SourceFile.decode(noise, false).text()));
    for (String unit :
        List.of(
            "x", " ", "\n", "\"", "[", "1,", "\\q", "a{", "a,", "- ", "#\n\n", "k: 1\n", "\t")) {
      for (String start : List.of("", "a: \"", "a[1]: ", "a[1]{", "a[1]:\n  - 1\n")) {
        texts.add(start + unit.repeat(size / 4 / unit.length()) + "z");
      }
    }
    for (String text : texts) {
      Document document = Document.parse(TOON, text);
      assertEquals(text, document.root().text());
      assertTrue(document.diagnostics().size() <= 1001);
      Promises.checkLocal(document, 16L * text.length());
    }
  }

  @Test
  void deepNestingHitsTheLimit() {
    String objects =
        IntStream.range(0, 700)
            .mapToObj(i -> "  ".repeat(i) + "a:\n")
            .collect(Collectors.joining());
    for (String text : List.of(objects, "t[0]" + "{a".repeat(9000) + "}".repeat(9000) + ":")) {
      Document document = Document.parse(TOON, text);
      Promises.checkLossless(document, text);
      assertEquals(List.of("nesting-too-deep"), codes(document));
      assertNotNull(Value.of(document.root()).toJava());
    }
  }

  @Test
  void addingAndRemovingARowIsLocal() {
    for (String header : List.of("t[50000]{a,b}:", "t[50000:]{a,b}:")) {
      String row = header.contains(":]") ? "\n  k#: #,x" : "\n  #,x";
      String text = header + ToonPropertiesTest.numbered(row, 50_000);
      int at = text.indexOf('\n', text.length() / 2);
      String added = row.replace("#", "50000");
      Document longer = Document.parse(TOON, text).edit(TextEdit.insert(at, added));
      assertEquals(List.of("wrong-length"), codes(longer));
      Promises.checkLocal(longer, 3000);
      Document fixed = longer.edit(longer.diagnostics().get(0).fixes().get(0).edit());
      assertEquals(List.of(), codes(fixed));
      Promises.checkLocal(fixed, 3000);
      Document shorter = fixed.edit(TextEdit.delete(at, at + added.length()));
      assertEquals(List.of("wrong-length"), codes(shorter));
      Promises.checkLocal(shorter, 3000);
    }
  }

  @Test
  void theCheckForDuplicatesReadsFewNamesAfterAnEdit() {
    AtomicInteger read = new AtomicInteger();
    UniqueNames names =
        new UniqueNames(
            KindSet.of(ToonKind.OBJECT),
            KindSet.of(),
            field -> {
              read.incrementAndGet();
              GreenNode key = field.children().get(0);
              return new UniqueNames.Name(key.text(), key.width());
            },
            "duplicate-key",
            "key");
    Document document =
        Document.parse(TOON, "top:" + ToonPropertiesTest.numbered("\n  k#: 1", 50_000));
    Validation validation = names.check(document.root());
    Random random = new Random(1);
    for (int step = 1; step <= 40; step++) {
      int at = document.text().lineRange(2 + random.nextInt(50_000)).end();
      String line = "\n  k" + random.nextInt(50_000) + ": 2";
      for (TextEdit edit :
          List.of(TextEdit.insert(at, line), TextEdit.insert(at + 3, "new" + step))) {
        document = document.edit(edit);
        read.set(0);
        validation = validation.next(document.root());
        assertEquals(edit.start() == at ? 1 : 0, validation.diagnostics().size());
        assertTrue(read.get() < 1000, read + " names were read");
      }
    }
  }
}
