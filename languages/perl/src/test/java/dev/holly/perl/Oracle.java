package dev.holly.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.parser.Language;
import dev.holly.syntax.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Finds the corpus, and runs the scripts of conformance/perl. */
final class Oracle {
  static final Language PERL = new PerlLanguage();
  static final Path ROOT = Path.of(System.getProperty("holly.root"));

  private Oracle() {}

  /** Returns the files of perl-modules, with the generated tables under unicore/. */
  static List<Path> corpus() throws Exception {
    String folder =
        run(List.of(ROOT.resolve("conformance/corpus").toString(), "perl"), List.of()).get(0);
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<Path> found = files.filter(Files::isRegularFile).sorted().toList();
      assertTrue(found.size() > 600, "the corpus is incomplete");
      return found;
    }
  }

  static List<Path> modules() throws Exception {
    return corpus().stream().filter(file -> !file.toString().contains("/unicore/")).toList();
  }

  static String read(Path file) throws IOException {
    return SourceFile.decode(Files.readAllBytes(file), true).text();
  }

  static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  /** Returns a script's answer to each line. */
  static List<String> ask(String script, List<String> lines) throws Exception {
    List<String> answers =
        run(List.of("perl", ROOT.resolve("conformance/perl/" + script).toString()), lines);
    assertEquals(lines.size(), answers.size(), "answers of " + script);
    return answers;
  }

  private static List<String> run(List<String> command, List<String> input) throws Exception {
    Path feed = Files.write(Files.createTempFile("holly", ".txt"), input);
    ProcessBuilder builder = new ProcessBuilder(command).redirectInput(feed.toFile());
    try {
      Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      List<String> output = process.inputReader(StandardCharsets.UTF_8).lines().toList();
      assertEquals(0, process.waitFor(), command + " failed");
      return output;
    } finally {
      Files.delete(feed);
    }
  }
}
