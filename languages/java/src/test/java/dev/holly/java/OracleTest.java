package dev.holly.java;

import static dev.holly.java.JavaKind.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.SourceFile;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Holly against the parser of JDK 25's javac. {@code -Dholly.scale=10} tries ten times as many
 * inputs, and {@code -Dholly.sources=FOLDER} other sources than two modules of the JDK.
 */
@Tag("conformance")
class OracleTest {
  private static final Language JAVA = new JavaLanguage();
  private static final long SEED = Long.getLong("holly.seed", 1);

  /** The share of odd inputs that may be judged otherwise than javac judges them. */
  private static final double TOLERANCE = 0.001;

  @TempDir Path folder;

  private static List<Path> sources() throws Exception {
    String other = System.getProperty("holly.sources");
    if (other == null) {
      return Corpus.all("java");
    }
    try (Stream<Path> files = Files.walk(Path.of(other))) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  @Test
  void realSourcesPrintBackAndHaveANodeForEverySpan() throws Exception {
    assertEquals(List.of(), differences(sources()));
  }

  @Test
  void generatedProgramsAreJudgedAlike() throws Exception {
    RandomJava generator = new RandomJava(SEED);
    compare(Stream.generate(generator::program).distinct().limit(3000L * Scale.FACTOR).toList());
  }

  @Test
  void damagedMembersAreJudgedAlike() throws Exception {
    Random random = new Random(SEED);
    List<Path> files = sources();
    List<String> texts = new ArrayList<>();
    while (texts.size() < 2000 * Scale.FACTOR) {
      SyntaxNode root =
          JAVA.grammar().parse(Corpus.read(files.get(random.nextInt(files.size())), JAVA));
      root.descendants()
          .filter(node -> node.kind() == METHOD_DECLARATION || node.kind() == FIELD_DECLARATION)
          .filter(member -> member.range().length() < 1500)
          .limit(20)
          .forEach(member -> texts.add("class C {\n" + damaged(member, random) + "\n}\n"));
    }
    compare(texts);
  }

  /** Deletes, doubles or exchanges one token. */
  private static String damaged(SyntaxNode member, Random random) {
    List<SyntaxNode> tokens = member.tokens().filter(token -> !token.isTrivia()).toList();
    SyntaxNode token = tokens.get(random.nextInt(tokens.size()));
    String other = tokens.get(random.nextInt(tokens.size())).text();
    String replacement = List.of(" ", other, other + " " + token.text()).get(random.nextInt(3));
    return new StringBuilder(member.text())
        .replace(token.start() - member.start(), token.end() - member.start(), replacement)
        .toString();
  }

  private void compare(List<String> texts) throws Exception {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve("T" + files.size() + ".java"), text));
    }
    List<String> differences = differences(files);
    System.out.println(differences.size() + " of " + files.size() + " differ from javac");
    assertTrue(
        differences.size() <= TOLERANCE * files.size(), () -> String.join("\n", differences));
  }

  private static List<String> differences(List<Path> files) throws Exception {
    List<String> answers =
        Programs.ask(List.of(Programs.script("conformance/java/javac-oracle"), "spans"), files);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      byte[] bytes = Files.readAllBytes(files.get(i));
      SourceFile file = SourceFile.decode(bytes, true);
      Document document = Document.parse(JAVA, file.text());
      assertArrayEquals(bytes, file.encode(document.root().text()));
      Promises.checkLossless(document, file.text());
      String where = bytes.length < 2000 ? file.text() : files.get(i).toString();
      difference(document, JsonMapper.shared().readTree(answers.get(i)))
          .ifPresent(found -> differences.add(found + " in " + where));
    }
    return differences;
  }

  private static Optional<String> difference(Document document, JsonNode answer) {
    if (!answer.get("ok").asBoolean()) {
      return document.hasErrors()
          ? Optional.empty()
          : Optional.of("no error for " + answer.get("error"));
    } else if (document.hasErrors()) {
      return Optional.of(document.diagnostics().get(0).message());
    }
    Set<TextRange> nodes = new HashSet<>();
    document
        .root()
        .descendants()
        .filter(node -> !node.isToken())
        .forEach(node -> nodes.add(node.range()));
    for (JsonNode span : answer.get("spans")) {
      if (!nodes.contains(new TextRange(span.get(1).asInt(), span.get(2).asInt()))) {
        return Optional.of("no node for " + span);
      }
    }
    return Optional.empty();
  }
}
