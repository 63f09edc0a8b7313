package dev.holly.toon.jackson;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Seeded JSON values that reach every form of TOON, and damage for its text. */
final class RandomData {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final List<String> KEYS =
      List.of(
          "a",
          "b",
          "id",
          "x.y",
          "_",
          "",
          "a b",
          "k:v",
          "-",
          "#",
          "é",
          "[0]",
          "q\"",
          "1a",
          "a,b",
          "__proto__");
  private static final List<String> PIECES =
      List.of(
          "x", "word", " ", "  ", "\t", ",", "|", ":", ": ", "-", "- ", "#", "\"", "\"\"", "\\",
          "\\n", "\\u00e9", "\\ud83d", "[", "]", "[]", "[1]", "[2:]", "[0]:", "{", "}", "{a}",
          "{a,b}:", "true", "null", "0", "1", "05", "1e3", ".5", "+1", "é", "😀", "\u00a0",
          "\uFEFF", "\u0001", "\n", "\r", "\r\n", "\n\n", "\n  ", "\n# c\n", "\n  - ");

  private final Random random;

  RandomData(Random random) {
    this.random = random;
  }

  JsonNode value() {
    return random.nextInt(30) == 0 ? scalar() : container(3);
  }

  private JsonNode value(int depth) {
    return depth == 0 || random.nextBoolean() ? scalar() : container(depth);
  }

  private JsonNode container(int depth) {
    int form = random.nextInt(7);
    JsonNode pattern = row(2);
    ObjectNode object = NODES.objectNode();
    ArrayNode array = NODES.arrayNode();
    for (int i = random.nextInt(5); i > 0; i--) {
      JsonNode value =
          form < 2 && random.nextInt(12) > 0
              ? like(pattern)
              : form == 2 ? scalar() : value(depth - 1);
      object.set(pick(KEYS), value);
      array.add(value);
    }
    return form == 0 || form > 3 ? object : array;
  }

  private JsonNode row(int depth) {
    ObjectNode row = NODES.objectNode();
    for (int i = random.nextInt(3); i >= 0; i--) {
      row.set(pick(KEYS), depth > 0 && random.nextInt(5) == 0 ? row(depth - 1) : NODES.nullNode());
    }
    return row;
  }

  private JsonNode like(JsonNode pattern) {
    if (!pattern.isObject()) {
      return scalar();
    }
    List<String> names = new ArrayList<>(pattern.propertyNames());
    Collections.rotate(names, random.nextInt(6) / 5);
    ObjectNode row = NODES.objectNode();
    names.forEach(name -> row.set(name, like(pattern.get(name))));
    return row;
  }

  private JsonNode scalar() {
    return switch (random.nextInt(10)) {
      case 0 -> random.nextBoolean() ? NODES.nullNode() : NODES.booleanNode(random.nextBoolean());
      case 1, 2 -> NODES.numberNode(random.nextInt(2000) - 500);
      case 3 ->
          NODES.numberNode(
              new BigDecimal(
                  Numbers.of(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30))));
      case 4 -> NODES.numberNode(BigDecimal.valueOf(random.nextInt(), random.nextInt(12)));
      case 5, 6 -> NODES.stringNode("word");
      default ->
          NODES.stringNode(
              Stream.generate(() -> pick(PIECES))
                  .limit(random.nextInt(4))
                  .collect(Collectors.joining()));
    };
  }

  /** Makes one to three mistakes, and never splits a surrogate pair. */
  String damage(String text) {
    StringBuilder out = new StringBuilder(text);
    for (int i = random.nextInt(6) / 2; i >= 0; i -= 1 + random.nextInt(2)) {
      int at = out.offsetByCodePoints(0, random.nextInt(out.codePointCount(0, out.length()) + 1));
      int next = at < out.length() ? out.offsetByCodePoints(at, 1) : at;
      int start = out.lastIndexOf("\n", at - 1) + 1;
      int end = out.indexOf("\n", at) < 0 ? out.length() : out.indexOf("\n", at);
      switch (random.nextInt(9)) {
        case 0, 1 -> out.delete(at, next);
        case 2 -> out.replace(at, next, pick(PIECES));
        case 3 -> out.insert(start, pick(List.of(" ", "  ", "    ", "\t", "\n", " # c\n", "\t\n")));
        case 4 -> out.delete(start, out.indexOf("  ", start) == start ? start + 2 : end);
        case 5 -> out.insert(start, out.substring(start, end) + "\n");
        default -> out.insert(at, pick(PIECES));
      }
    }
    return out.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
