package dev.holly.toon.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holly.incremental.Document;
import dev.holly.toon.ToonLanguage;
import dev.holly.toon.Value;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Both ways of reading TOON, and how to compare what they give. A rejection is null. */
final class Decoders {
  static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  private static final Map<Options, ToonMapper> MAPPERS = new ConcurrentHashMap<>();

  private Decoders() {}

  record Options(boolean strict, int indentSize, Delimiter delimiter) {
    static Options of(JsonNode json) {
      char delimiter = json.path("delimiter").asString(",").charAt(0);
      return new Options(
          json.path("strict").asBoolean(true),
          json.path("indentSize").asInt(2),
          Stream.of(Delimiter.values())
              .filter(d -> d.character == delimiter)
              .findFirst()
              .orElseThrow());
    }

    static Options random(Random random) {
      return new Options(
          random.nextInt(3) > 0,
          random.nextInt(4) > 0 ? 2 : 1 + random.nextInt(4),
          Delimiter.values()[random.nextInt(5) % 3]);
    }

    JsonNode toJson() {
      return JSON.createObjectNode()
          .put("strict", strict)
          .put("indentSize", indentSize)
          .put("delimiter", String.valueOf(delimiter.character));
    }

    ToonMapper mapper() {
      return MAPPERS.computeIfAbsent(
          this,
          key ->
              new ToonMapper(
                  ToonFactory.builder()
                      .indentSize(indentSize)
                      .delimiter(delimiter)
                      .configure(ToonReadFeature.STRICT, strict)
                      .build()));
    }
  }

  static @Nullable JsonNode stream(String text, Options options) {
    try {
      return options.mapper().readTree(text);
    } catch (ToonReadException e) {
      return null;
    }
  }

  static @Nullable JsonNode tree(String text, Options options) {
    Document document = Document.parse(new ToonLanguage(options.indentSize), text);
    assertEquals(text, document.root().text());
    return document.hasErrors() ? null : JSON.valueToTree(Value.of(document.root()).toJava());
  }

  /** Returns a text that is equal for equal values, with keys in order and numbers by value. */
  static String exact(@Nullable JsonNode node) {
    return spell(node, false, number -> number.decimalValue().stripTrailingZeros().toString());
  }

  /** As {@link #exact}, with keys in any order. */
  static String unordered(@Nullable JsonNode node) {
    return spell(node, true, number -> number.decimalValue().stripTrailingZeros().toString());
  }

  static String spell(@Nullable JsonNode node, boolean sorted, Function<JsonNode, String> numbers) {
    if (node == null) {
      return "rejected";
    } else if (node.isObject()) {
      Stream<String> fields =
          node.propertyStream()
              .map(
                  e ->
                      JSON.writeValueAsString(e.getKey())
                          + ":"
                          + spell(e.getValue(), sorted, numbers));
      return (sorted ? fields.sorted() : fields).collect(Collectors.joining(",", "{", "}"));
    } else if (node.isArray()) {
      return node.valueStream()
          .map(e -> spell(e, sorted, numbers))
          .collect(Collectors.joining(",", "[", "]"));
    }
    return node.isNumber() ? numbers.apply(node) : node.toString();
  }
}
