package dev.holly.elixir;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holly.conformance.Programs;
import dev.holly.fuzz.MarkedSource;
import dev.holly.incremental.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Hard inputs, model-written, with the answers of Elixir 1.18.4. */
class CasesTest {
  static Stream<JsonNode> cases() throws IOException {
    return Files.readAllLines(Programs.ROOT.resolve("conformance/elixir/cases.jsonl")).stream()
        .map(Oracle.JSON::readTree);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithElixir(JsonNode expected) {
    Document document =
        MarkedSource.parse(new ElixirLanguage(), expected.get("source").asString()).document();
    assertEquals(
        expected.get("ok").asBoolean(),
        !document.hasErrors(),
        expected + " " + document.diagnostics());
    if (!document.hasErrors()) {
      assertEquals(expected.get("ast"), Oracle.JSON.readTree(Quoted.of(document.root()).toJson()));
    }
  }
}
