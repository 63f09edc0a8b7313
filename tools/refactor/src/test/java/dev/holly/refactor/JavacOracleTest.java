package dev.holly.refactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextEdit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Codemods over java.base that must not change a byte of what javac makes. Each file gets them all,
 * one after the other. CI takes every sixtieth file, and -Dholly.scale=60 all.
 */
@Tag("conformance")
class JavacOracleTest {
  private static final int STRIDE = Scale.stride(60);
  private static final Language JAVA = Languages.byName("java");

  /** javac keeps the order of branches, so those that swap come twice. */
  private static final String CODEMODS =
      """
      if ($C) { $$$A } else { $$$B }  ¦ if (!$C) { $$$B } else { $$$A }
      if ($C) { $$$A } else { $$$B }  ¦ if (!$C) { $$$B } else { $$$A }
      $C ? $A : $B                    ¦ !$C ? $B : $A
      $C ? $A : $B                    ¦ !$C ? $B : $A
      $A != $B                        ¦ !($A == $B)
      $A && $B                        ¦ !(!$A || !$B)
      $A[$I]                          ¦ ($A)[$I]
      while ($C) $S                   ¦ for (; $C; ) $S
      if ($C) return $X;              ¦ if ($C) {¶    return $X;¶}
      throw $X;                       ¦ {¶    throw $X;¶}
      $I++;                           ¦ ++$I;
      $T[] $N = $V;                   ¦ $T $N[] = $V;
      Objects.requireNonNull($$$A)    ¦ java.util.Objects.requireNonNull($$$A)
      """;

  @TempDir Path folder;

  @Test
  void theClassFilesStayTheSame() throws Exception {
    List<Rewrite> rewrites =
        CODEMODS
            .lines()
            .map(line -> line.replace('¶', '\n').split(" *¦ *", -1))
            .map(parts -> Rewrite.compile(JAVA, parts[0], parts[1]).skippingRefused())
            .toList();
    int[] matches = new int[rewrites.size()];
    int refused = 0;
    List<String> names = new ArrayList<>();
    List<Path> files =
        Corpus.all("java").stream()
            .filter(file -> file.toString().matches(".*/java\\.base/.*/[^-/]+\\.java"))
            .toList();
    for (int i = 0; i < files.size(); i += STRIDE) {
      Document original = Document.parse(JAVA, Corpus.read(files.get(i), JAVA));
      Document document = original;
      for (int codemod = 0; codemod < rewrites.size(); codemod++) {
        // For a pattern variable, javac lays out the jumps of a negated condition otherwise.
        List<Match> found =
            rewrites.get(codemod).matches(document).stream()
                .filter(match -> !match.text().contains("instanceof"))
                .toList();
        EditResult result = rewrites.get(codemod).apply(document, found);
        assertOnlyMatchesChanged(found, result);
        matches[codemod] += found.size();
        refused += result.skipped().size();
        document = result.document();
      }
      document = withDeclarations(document);
      assertEquals(Samples.comments(original), Samples.comments(document));
      String name = files.get(i).toString().replaceFirst(".*/java\\.base/", "");
      names.add(name);
      write("old/" + name, original);
      write("new/" + name, document);
    }
    int all = Arrays.stream(matches).sum();
    System.out.printf(
        "java: %d files, %d matches %s, %d refused%n",
        names.size(), all, Arrays.toString(matches), refused);
    assertTrue(Arrays.stream(matches).allMatch(count -> count > 0) && refused < all / 20);
    List<String> classes = compile("old", names);
    assertEquals(classes, compile("new", names));
    List<String> different = new ArrayList<>();
    for (String name : classes) {
      if (Files.mismatch(
              folder.resolve("old-classes/" + name), folder.resolve("new-classes/" + name))
          >= 0) {
        different.add(name);
      }
    }
    assertEquals(List.of(), different);
  }

  /** A comment that is hoisted is the one thing that may be written outside a match. */
  private static void assertOnlyMatchesChanged(List<Match> found, EditResult result) {
    for (TextEdit edit : result.edits()) {
      assertTrue(
          found.stream()
                  .anyMatch(
                      match ->
                          match.range().start() <= edit.end()
                              && edit.start() <= match.range().end() + 1)
              || edit.text().strip().startsWith("/"),
          edit::toString);
    }
  }

  /** Neither an import nor an annotation that is only for the source shows in a class file. */
  private static Document withDeclarations(Document document) {
    Editor editor = Editor.of(document);
    editor.addImport("java.util.function.ObjDoubleConsumer");
    for (SyntaxNode type : document.root().fields("declarations")) {
      if (type.field("name").isPresent()) {
        editor.removeAnnotation(type, "SuppressWarnings");
        editor.addAnnotation(type, "@SuppressWarnings(\"all\")");
      }
    }
    return editor.apply().document();
  }

  private void write(String name, Document document) throws Exception {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), document.text().toString());
  }

  /** Returns the names of the class files. */
  private List<String> compile(String side, List<String> names) throws Exception {
    String jdk = Programs.run(List.of(Programs.script("conformance/java/jdk25")), List.of()).get(0);
    Path sources = folder.resolve(side);
    Path classes = folder.resolve(side + "-classes");
    Path list =
        Files.write(
            folder.resolve("list"), names.stream().map(name -> sources + "/" + name).toList());
    Programs.run(
        List.of(
            jdk + "/bin/javac",
            "-J-XX:TieredStopAtLevel=1",
            "-g:none",
            "-nowarn",
            "-proc:none",
            "-XDstringConcat=inline",
            "--patch-module",
            "java.base=" + sources,
            "-d",
            classes.toString(),
            "@" + list),
        List.of());
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> classes.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
