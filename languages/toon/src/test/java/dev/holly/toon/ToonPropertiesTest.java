package dev.holly.toon;

import dev.holly.fuzz.EditChain;
import dev.holly.fuzz.LanguageProperties;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ToonPropertiesTest implements LanguageProperties {
  static final String SAMPLE =
      """
      # An order
      id: 7
      "a key": "x\\n\\u00e9"
      customer:
        name: Ada
        address:
          city: Oslo
      none: []
      empty:

      tags[3|]: a|"b|c"|
      lines[2]{sku,size{w,h},note}:
        A1,1,2.5,first one
        # between rows
        B2,-3,4e2,"a, b"
      stock[2:\t]{left\tok}:
        A1: 3\ttrue
        "B 2": 0\tnull
      mixed[5]:
        - text
        - [2]: 1,2
        -
        - rows[1]{a}:
            1
          next:
            deep: false
        - [1]:
          - k: v
      """;

  @Override
  public Language language() {
    return Languages.byName("toon");
  }

  @Override
  public List<String> samples() {
    return List.of(
        SAMPLE,
        "\uFEFF" + SAMPLE.replace("\n", "\r\n"),
        repeated(12),
        "[90]{id,name}:" + "\n  1,some name".repeat(90),
        "[70:]{id,name}:" + numbered("\n  k#: #,name", 70),
        "top:" + numbered("\n  k#:\n    v: #", 50) + numbered("\nk#: value", 50));
  }

  static String numbered(String line, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.replace("#", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  @Override
  public List<String> fragments() {
    return List.of(
        ": ",
        "- ",
        "\n  - ",
        "\n    ",
        "\n\n",
        "[2]",
        "[1]:",
        "[2:]",
        "[1|]",
        "{a,b}",
        "{a{b}}:",
        "[]",
        "|",
        "\t",
        ",",
        "\"",
        "\\u",
        "\\",
        "\n# c",
        "\nk1: 1",
        "\n  k2: 2,b",
        "k",
        "1",
        "\uFEFF",
        "\r");
  }

  @Override
  public String repeated(int parts) {
    return "parts["
        + parts
        + "]:"
        + "\n  - name: x\n    tags[2]: a,x\n    rows[2]{a,b}:\n      1,x\n      2,y".repeat(parts);
  }

  /** Moves whole runs of lines, as an editor's indent command does, and copies and drops lines. */
  @Test
  void reindentedAndCopiedLinesMatchFreshParses() {
    for (int seed = 0; seed < 20 * Integer.getInteger("holly.scale", 1); seed++) {
      hundredEdits(seed);
    }
  }

  void hundredEdits(int seed) {
    String sample = samples().get(seed % samples().size());
    EditChain.run(language(), sample, fragments(), seed, 50);
    Random random = new Random(seed);
    Document document = Document.parse(language(), sample);
    for (int step = 0; step < 50; step++) {
      document =
          step % 10 == 9
              ? document.withText(sample)
              : document.edit(lineEdits(document.text(), random));
      Promises.checkExact(document);
    }
  }

  private static List<TextEdit> lineEdits(SourceText text, Random random) {
    int first = 1 + random.nextInt(text.lineCount());
    int last = Math.min(text.lineCount(), first + random.nextInt(1 << random.nextInt(7)));
    int start = text.lineRange(first).start();
    int end = text.lineRange(last).end();
    int choice = random.nextInt(4);
    if (choice == 0) {
      int target = text.lineRange(1 + random.nextInt(text.lineCount())).start();
      return List.of(TextEdit.insert(target, text.substring(start, end) + "\n"));
    } else if (choice == 1) {
      return List.of(TextEdit.delete(start, Math.min(text.length(), end + 1)));
    }
    List<TextEdit> batch = new ArrayList<>();
    for (int line = first; line <= last; line++) {
      TextRange range = text.lineRange(line);
      if (choice == 2) {
        batch.add(TextEdit.insert(range.start(), "  "));
      } else if (text.substring(range.start(), range.end()).startsWith("  ")) {
        batch.add(TextEdit.delete(range.start(), range.start() + 2));
      }
    }
    return batch;
  }
}
