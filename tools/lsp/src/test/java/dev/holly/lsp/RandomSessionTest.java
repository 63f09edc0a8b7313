package dev.holly.lsp;

import static dev.holly.lsp.TestClient.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.RandomEdits;
import dev.holly.syntax.TextEdit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 10,000 random changes through the protocol, with requests in flight, against fresh opens. */
class RandomSessionTest {
  private static final List<String> FRAGMENTS =
      List.of("do", "end", "\"\"\"\n", "<<E", "\nE\n", "#{", "- ", "[2]", "\n=pod\n");
  private static final List<String> QUERIES =
      List.of("textDocument/documentSymbol", "textDocument/foldingRange", "holly/syntaxTree");

  /** Counts lines its own way, so that the server's index is under test too. */
  private static int[] position(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new int[] {lines.length - 1, lines[lines.length - 1].length()};
  }

  private static int outsideLineBreak(String text, int offset) {
    return text.startsWith("\r\n", offset - 1) ? offset - 1 : offset;
  }

  /** -Dholly.scale=4 makes 10,000 changes in all. */
  @ParameterizedTest
  @CsvSource({"cart.ex, 1000", "inventory.pl, 700", "prices.json, 400", "orders.toon, 400"})
  void theServerAgreesWithAFreshOpen(String name, int share) throws Exception {
    int changes = share * Scale.FACTOR;
    String start = Files.readString(Path.of(System.getProperty("holly.root"), "examples", name));
    RandomEdits edits = new RandomEdits(changes, FRAGMENTS);
    List<CompletableFuture<JsonObject>> inFlight = new ArrayList<>();
    List<JsonElement> tokens = new ArrayList<>();
    String resultId = "";
    int deltas = 0;
    String text = start;
    try (TestClient client = started(ABLE)) {
      client.open(name, text);
      for (int version = 1; version <= changes; version++) {
        List<TextEdit> batch =
            new ArrayList<>(
                version % 100 == 1
                    ? List.of(TextEdit.replace(0, text.length(), start))
                    : edits.next(text));
        StringJoiner sent = new StringJoiner(",");
        Collections.reverse(batch);
        for (TextEdit edit : batch) {
          int from = outsideLineBreak(text, edit.start());
          int to = outsideLineBreak(text, edit.end());
          int[] first = position(text, from);
          int[] last = position(text, to);
          sent.add(change(range(first[0], first[1], last[0], last[1]), edit.text()));
          text = text.substring(0, from) + edit.text() + text.substring(to);
        }
        client.change(name, version, sent.toString());
        if (version % 7 == 0) {
          inFlight.add(client.start(QUERIES.get(version % QUERIES.size()), file(name, "")));
        }
        JsonObject published = client.next().getAsJsonObject("params");
        assertEquals(version, published.get("version").getAsInt());
        if (version % 25 == 0) {
          JsonObject answer =
              client
                  .result(
                      "textDocument/semanticTokens/full/delta",
                      file(name, "'previousResultId':'" + resultId + "'"))
                  .getAsJsonObject();
          resultId = answer.get("resultId").getAsString();
          deltas += patch(tokens, answer) ? 1 : 0;
          String fresh = "fresh/" + name;
          assertEquals(
              client.open(fresh, text).toString().replace(fresh, name),
              published.get("diagnostics").toString());
          assertEquals(client.tree(fresh), client.tree(name));
          assertEquals(
              client
                  .result("textDocument/semanticTokens/full", file(fresh, ""))
                  .getAsJsonObject()
                  .getAsJsonArray("data")
                  .asList(),
              tokens);
        }
      }
      for (CompletableFuture<JsonObject> request : inFlight) {
        assertTrue(request.get(2, TimeUnit.MINUTES).has("result"), request.get()::toString);
      }
    }
    assertEquals(changes / 25 - 1, deltas);
  }

  private static boolean patch(List<JsonElement> tokens, JsonObject answer) {
    if (answer.has("data")) {
      tokens.clear();
      tokens.addAll(answer.getAsJsonArray("data").asList());
      return false;
    }
    for (JsonElement element : answer.getAsJsonArray("edits")) {
      JsonObject edit = element.getAsJsonObject();
      int start = edit.get("start").getAsInt();
      tokens.subList(start, start + edit.get("deleteCount").getAsInt()).clear();
      tokens.addAll(start, edit.getAsJsonArray("data").asList());
    }
    return true;
  }
}
