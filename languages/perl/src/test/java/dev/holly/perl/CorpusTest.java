package dev.holly.perl;

import static dev.holly.perl.PerlKind.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.EditChain;
import dev.holly.incremental.Document;
import dev.holly.perl.nodes.PerlShapes;
import dev.holly.syntax.SourceFile;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TreeCursor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("conformance")
class CorpusTest {
  /** The files on which PPI is wrong, each with the landmarks that differ. See docs/perl.md. */
  private static final Map<String, Set<String>> PPI_MISTAKES =
      Map.of("English.pm", Set.of("regexes", "comments"));

  @Test
  void everyFileIsCleanAndPrintsBackByteForByte() throws Exception {
    for (Path file : Corpus.all("perl")) {
      byte[] bytes = Files.readAllBytes(file);
      SourceFile source = SourceFile.decode(bytes, true);
      Document document = Document.parse(Oracle.PERL, source.text());
      assertEquals(List.of(), document.diagnostics(), file.toString());
      assertArrayEquals(bytes, source.encode(document.root().text()), file.toString());
      for (Heredoc heredoc : Heredoc.in(document.root())) {
        assertEquals(heredoc, Heredoc.ofBody(heredoc.body().orElseThrow()));
      }
    }
  }

  @Test
  void everyNodeOutsideTriviaHasAField() throws Exception {
    for (Path file : Corpus.files("perl")) {
      SyntaxNode root = Document.parse(Oracle.PERL, Oracle.read(file)).root();
      assertEquals(Optional.empty(), PerlShapes.SHAPES.check(root), file.toString());
      assertEquals(
          List.of(),
          root.descendants()
              .filter(node -> !node.isToken() && !node.isTrivia() && node.fieldName().isEmpty())
              .toList(),
          file.toString());
    }
  }

  /** PPI is slow, so CI leaves out the larger files. -Dholly.scale=200 takes all. */
  @Test
  void landmarksAgreeWithPpi() throws Exception {
    long maxBytes = 20_000L * Scale.FACTOR;
    List<Path> files =
        Corpus.files("perl").stream().filter(file -> file.toFile().length() <= maxBytes).toList();
    List<String> answers = Oracle.ask("landmarks.pl", files.stream().map(Path::toString).toList());
    Map<String, Set<String>> differing = new TreeMap<>();
    for (int i = 0; i < files.size(); i++) {
      String name = files.get(i).getFileName().toString();
      JsonNode answer = Oracle.json(answers.get(i));
      Map<String, List<String>> own =
          landmarks(Document.parse(Oracle.PERL, Oracle.read(files.get(i))));
      for (String kind :
          List.of("subs", "packages", "includes", "heredocs", "regexes", "comments")) {
        List<String> theirs = answer.get(kind).valueStream().map(CorpusTest::words).toList();
        List<String> ours = own.getOrDefault(kind, List.of());
        List<String> onlyOurs = new ArrayList<>(ours);
        List<String> onlyTheirs = new ArrayList<>(theirs);
        theirs.forEach(onlyOurs::remove);
        ours.forEach(onlyTheirs::remove);
        if (!onlyOurs.isEmpty() || !onlyTheirs.isEmpty()) {
          System.out.println(
              files.get(i) + " " + kind + ": Holly " + onlyOurs + ", PPI " + onlyTheirs);
          differing.computeIfAbsent(name, key -> new TreeSet<>()).add(kind);
        }
      }
    }
    assertEquals(PPI_MISTAKES, differing);
  }

  private static String words(JsonNode entry) {
    return entry.isArray()
        ? entry.valueStream().map(JsonNode::asString).collect(Collectors.joining(" "))
        : entry.asString();
  }

  /** PPI does not look into strings, regexes and heredocs, so neither does this. */
  static Map<String, List<String>> landmarks(Document document) {
    Map<String, List<String>> found = new HashMap<>();
    TreeCursor cursor = document.root().cursor();
    boolean enter = true;
    while (enter ? cursor.next() : cursor.skip()) {
      SyntaxNode node = cursor.node();
      String line = Integer.toString(document.text().position(node.start()).line());
      BiConsumer<String, String> add =
          (kind, what) -> found.computeIfAbsent(kind, key -> new ArrayList<>()).add(what + line);
      Statement statement = Statement.of(node).orElse(null);
      Expression expression = Expression.of(node).orElse(null);
      if (statement instanceof Sub sub && sub.body().isPresent()) {
        add.accept("subs", sub.name().orElseThrow() + " ");
      } else if (statement instanceof Statement.Namespace namespace) {
        add.accept("packages", namespace.name().orElseThrow() + " ");
      } else if (statement instanceof Statement.Include include) {
        add.accept("includes", include.keyword() + " " + include.module().orElse("") + " ");
      } else if (expression instanceof Heredoc heredoc) {
        add.accept("heredocs", heredoc.declaration().terminator() + " ");
      } else if (expression instanceof Expression.Regex) {
        add.accept("regexes", "");
      } else if (node.kind() == COMMENT) {
        add.accept("comments", "");
      }
      enter =
          !(node.isTrivia()
              || expression instanceof Expression.Regex
              || expression instanceof Expression.Text);
    }
    return found;
  }

  /** Every other chain is on a sample dense with heredocs. A million take -Dholly.scale=200. */
  @Test
  void editsMatchFreshParses() throws Exception {
    int chains = 20 * Scale.FACTOR;
    List<String> samples = new PerlPropertiesTest().samples();
    List<String> files = new ArrayList<>();
    for (Path file : Corpus.files("perl")) {
      String text = Oracle.read(file);
      if (text.length() < 3000 && (text.contains("<<") || text.contains("\n=cut"))) {
        files.add(text);
      }
    }
    for (int seed = 0; seed < chains; seed++) {
      List<String> texts = seed % 2 == 0 ? samples : files;
      EditChain.run(
          Oracle.PERL, texts.get(seed / 2 % texts.size()), PerlPropertiesTest.FRAGMENTS, seed, 250);
    }
  }
}
