package dev.holly.toon.jackson;

import static dev.holly.toon.jackson.Decoders.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.parser.Problem;
import dev.holly.toon.jackson.Decoders.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The specification's cases and its reference implementation, from conformance/toon/setup. */
@Tag("conformance")
class ConformanceTest {
  private static final Path HOME =
      Path.of(
          System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache"),
          "holly/toon-4.4.0");

  private static final Pattern INDEX_KEY = Pattern.compile("\"[0-9]+\":");
  private static final Pattern QUOTED_NUMBER =
      Pattern.compile("\"(-?[0-9]+(\\.[0-9]+)?[eE]\\+?[0-9]+)\"");

  private static List<JsonNode> cases(String category) throws IOException {
    try (Stream<Path> files =
        Files.list(HOME.resolve("node_modules/@toon-format/spec/tests/fixtures/" + category))) {
      return files
          .sorted()
          .flatMap(file -> JSON.readTree(file).get("tests").valueStream())
          .toList();
    }
  }

  @Test
  void decodesEveryCase() throws IOException {
    List<JsonNode> cases = cases("decode");
    List<String> wrong = new ArrayList<>();
    for (JsonNode test : cases) {
      Options options = Options.of(test.path("options"));
      String input = test.get("input").asString();
      String expected =
          exact(test.path("shouldError").asBoolean(false) ? null : test.get("expected"));
      compare(wrong, test.get("name") + " in the stream", expected, exact(stream(input, options)));
      if (options.strict()) {
        compare(wrong, test.get("name") + " in the tree", expected, exact(tree(input, options)));
      }
    }
    assertEquals("", String.join("\n", wrong));
    assertEquals(404, cases.size());
  }

  @Test
  void encodesEveryCase() throws IOException {
    List<JsonNode> cases = cases("encode");
    List<String> wrong = new ArrayList<>();
    for (JsonNode test : cases) {
      String written =
          Options.of(test.path("options")).mapper().writeValueAsString(test.get("input"));
      compare(wrong, test.get("name").asString(), test.get("expected").asString(), written);
    }
    assertEquals("", String.join("\n", wrong));
    assertEquals(160, cases.size());
  }

  @Test
  void agreesWithTheReferenceOnGeneratedAndDamagedText() throws Exception {
    Random random = new Random(4);
    RandomData data = new RandomData(random);
    List<String> wrong = new ArrayList<>();
    int rejected = 0;
    for (int batch = 0; batch < 2 * Scale.FACTOR; batch++) {
      List<JsonNode> questions = new ArrayList<>();
      for (int i = 0; i < 10_000; i++) {
        Options options = Options.random(random);
        JsonNode value = data.value();
        String text = options.mapper().writeValueAsString(value);
        ObjectNode question = JSON.createObjectNode().set("options", options.toJson());
        if (i % 10 == 0) {
          questions.add(question.deepCopy().set("encode", value));
        }
        questions.add(question.put("decode", i % 10 == 0 ? text : data.damage(text)));
      }
      Iterator<String> answers =
          Programs.ask(
                  List.of(
                      "node", Programs.script("conformance/toon/reference.mjs"), HOME.toString()),
                  questions)
              .iterator();
      for (JsonNode question : questions) {
        JsonNode answer = JSON.readTree(answers.next()).get("value");
        rejected += answer == null ? 1 : 0;
        check(question, answer, wrong);
      }
    }
    wrong.sort(Comparator.comparingInt(String::length));
    assertEquals(
        0, wrong.size(), wrong.stream().limit(25).collect(Collectors.joining("\n", "\n", "\n")));
    assertTrue(
        rejected > 4_000 * Scale.FACTOR && rejected < 16_000 * Scale.FACTOR,
        rejected + " were rejected");
  }

  private static void check(JsonNode question, @Nullable JsonNode answer, List<String> wrong) {
    Options options = Options.of(question.get("options"));
    if (question.has("encode")) {
      String written = options.mapper().writeValueAsString(question.get("encode"));
      compare(wrong, question, String.valueOf(answer), JSON.valueToTree(written).toString());
      return;
    }
    String text = question.get("decode").asString();
    JsonNode ours = null;
    try {
      ours = options.mapper().readTree(text);
    } catch (ToonReadException e) {
      // The reference overlooks a repeat of the empty field name, which section 14.2 forbids.
      if (answer != null && e.reason().equals("duplicate field " + Problem.quote(""))) {
        ours = stream(text, new Options(false, options.indentSize(), options.delimiter()));
      }
    } catch (StreamReadException e) {
      assertTrue(e.getMessage().contains("too large for a BigDecimal"), e.getMessage());
      return;
    }
    compare(wrong, question, asInJavaScript(answer), asInJavaScript(ours));
  }

  /**
   * JavaScript moves keys that look like indexes to the front, and has only doubles. The reference
   * makes a string of a number that is too large for one.
   */
  private static String asInJavaScript(@Nullable JsonNode node) {
    String spelled =
        spell(
            node,
            INDEX_KEY.matcher(String.valueOf(node)).find(),
            number -> asDouble(number.toString()));
    return QUOTED_NUMBER
        .matcher(spelled)
        .replaceAll(
            m -> Double.isInfinite(Double.parseDouble(m.group(1))) ? asDouble(m.group(1)) : "$0");
  }

  private static String asDouble(String number) {
    return Double.toString(Double.parseDouble(number) + 0d);
  }

  private static void compare(List<String> wrong, Object name, String expected, String actual) {
    if (!expected.equals(actual)) {
      wrong.add(name + ": expected " + expected + " but found " + actual);
    }
  }
}
