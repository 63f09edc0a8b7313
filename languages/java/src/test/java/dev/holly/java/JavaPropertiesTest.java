package dev.holly.java;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.fuzz.GoldenTrees;
import dev.holly.fuzz.LanguageProperties;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.TextEdit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaPropertiesTest implements LanguageProperties {
  @Override
  public Language language() {
    return new JavaLanguage();
  }

  @Override
  public List<String> samples() {
    try (Stream<Path> files = Files.list(Path.of("src/test/golden"))) {
      List<String> samples = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".java") && !file.toString().contains("Broken")) {
          samples.add(Files.readString(file));
        }
      }
      return samples;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> fragments() {
    return List.of(
        ("( ) { } [ ] < > >> ; , . :: -> ? : = @ @A \" ' \"\"\"\n /* */ // \\u0028 \\ _ 0x 1. class record enum interface new this super "
                + "if else for switch case default when try catch int void var yield final public static sealed non-sealed import module instanceof")
            .split(" "));
  }

  @Override
  public String repeated(int parts) {
    String part =
        """
          /** Adds them up. */
          @Override
          public int sum(List<Integer> xs) {
            int total = 0;
            for (int n : xs) {
              total += n > 0 ? n : -n;
            }
            return total;
          }

        """;
    return "class Sums {\n" + part.repeat(parts) + "}\n";
  }

  @Test
  void treesAreAsListed() throws IOException {
    GoldenTrees.check(language(), Path.of("src/test/golden"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "{", "}", "<", "\"", ";", "@"})
  void anEditThatBreaksOneMethodIsLocal(String typed) {
    String text = repeated(2000);
    Document edited =
        Document.parse(language(), text)
            .edit(TextEdit.insert(text.indexOf("+= n", text.length() / 2), typed));
    assertTrue(edited.hasErrors());
    Promises.checkExact(edited);
    // The strict pass reads the members after a stray brace anew, as statements or at the top.
    Promises.checkLocal(
        edited.edit(TextEdit.insert(text.indexOf("+= n", text.length() / 2), " ")), 10_000);
  }

  @Test
  void aFirstErrorIsLocalThoughStatementsElsewhereShareALine() {
    String text = "class A {\n" + "  void f() {\n    int a; int b;\n  }\n".repeat(500) + "}\n";
    Document edited = Document.parse(language(), text).edit(TextEdit.insert(10, "  p\n\n"));
    assertTrue(edited.hasErrors());
    Promises.checkExact(edited);
    Promises.checkLocal(edited, text.length() / 10);
  }

  @Test
  void anEditInALongBuilderChainIsLocal() {
    String text = "class A { Object a = new B()" + "\n    .with(c, d -> e)".repeat(10_000) + "; }";
    Document edited =
        Document.parse(language(), text)
            .edit(TextEdit.insert(text.indexOf("with", text.length() / 2), "x"));
    Promises.checkExact(edited);
    Promises.checkLocal(edited, text.length() / 20);
  }

  static List<String> longConstructs() {
    String names =
        IntStream.range(0, 3000).mapToObj(i -> "a" + i).collect(Collectors.joining(", "));
    return List.of(
        "f((" + names + ") -> 1);",
        "Map<" + names + "> a;",
        "f((Map<" + names + ">) a, Map<" + names + ">::new);",
        "if (a) {}" + " else if (a) {}".repeat(50_000),
        "b = a" + " < a".repeat(300_000) + ";");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("longConstructs")
  void lengthExhaustsNothing(String statement) {
    assertEquals(
        List.of(), Document.parse(language(), "void m() { " + statement + " }").diagnostics());
  }
}
