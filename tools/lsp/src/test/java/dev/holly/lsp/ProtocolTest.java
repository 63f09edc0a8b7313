package dev.holly.lsp;

import static dev.holly.lsp.TestClient.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.holly.parser.Grammar;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.parser.Symbol;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProtocolTest {
  private static final String A = "file:///a.ex";

  private static JsonElement first(JsonElement list, String path) {
    return ClientAbilities.at(list.getAsJsonArray().get(0), path);
  }

  @Test
  void aMistakeIsPublishedFixedAndCleared() throws Exception {
    try (TestClient client = started(ABLE)) {
      JsonArray found = client.open(A, "x\r\nf(\"😀\"");
      assertEquals(json("'unclosed-delimiter'"), first(found, "code"));
      assertEquals(json(range(1, 6, 1, 6)), first(found, "range"));
      assertEquals(
          json(range(1, 1, 1, 2)), first(first(found, "relatedInformation"), "location.range"));
      JsonElement actions =
          client.result(
              "textDocument/codeAction",
              file(A, "'range':" + range(1, 0, 1, 0) + ",'context':{'diagnostics':[]}"));
      assertEquals(
          json(
              "[{'textDocument':{'version':0,'uri':'"
                  + A
                  + "'},'edits':[{'range':"
                  + range(1, 6, 1, 6)
                  + ",'newText':')'}]}]"),
          first(actions, "edit.documentChanges"));
      client.change(A, 1, change(range(1, 6, 1, 6), ")"));
      assertEquals(
          json("{'uri':'" + A + "','diagnostics':[],'version':1}"), client.next().get("params"));
      client.change(A, 2, "{'text':'('}");
      assertEquals(1, client.diagnostics().size());
      client.notify("textDocument/didClose", file(A, ""));
      assertEquals(0, client.diagnostics().size());
      assertEquals(-32602, client.error("textDocument/foldingRange", file(A, "")));
    }
  }

  @Test
  void aPlainClientGetsPlainAnswers() throws Exception {
    try (TestClient client =
        started(
            "{'workspace':{'applyEdit':true},'textDocument':{'foldingRange':{'rangeLimit':1}},'window':[]}")) {
      assertFalse(
          client
              .open(A, "defmodule M do\n  def f do\n    g(\n  end\nend")
              .toString()
              .contains("related"));
      assertEquals(
          2, client.result("textDocument/documentSymbol", file(A, "")).getAsJsonArray().size());
      assertEquals(
          json("[{'startLine':0,'endLine':3}]"),
          client.result("textDocument/foldingRange", file(A, "")));
      JsonElement command =
          client
              .result(
                  "textDocument/codeAction",
                  file(A, "'range':" + range(2, 0, 2, 0) + ",'context':{'diagnostics':[]}"))
              .getAsJsonArray()
              .get(0);
      client.result("workspace/executeCommand", command.toString());
      assertTrue(ClientAbilities.at(client.next(), "params.edit.changes").getAsJsonObject().has(A));
      client.change(A, 1, "{'text':''}");
      assertEquals(-32801, client.error("workspace/executeCommand", command.toString()));
    }
  }

  @Test
  void positionsOutOfRangeAreClamped() throws Exception {
    try (TestClient client = started(ABLE)) {
      client.open(A, "a\r\nb\rc");
      client.change(
          A,
          1,
          change(range(0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE), "1")
              + ","
              + change(range(1, 9, 1, 9), "2")
              + ","
              + change(range(Integer.MAX_VALUE, 0, Integer.MAX_VALUE, 0), "3"));
      assertEquals(
          Languages.byName("elixir").grammar().parse("a1\r\nb2\rc3").dump(), client.tree(A));
    }
  }

  @Test
  void tokensAreSplitByLineUnlessTheClientTakesThemWhole() throws Exception {
    String text = "1;\r\n=a\r\n\r\n=cut\r\n";
    try (TestClient split = started("{}");
        TestClient whole =
            started(
                "{'textDocument':{'semanticTokens':{'multilineTokenSupport':true,'tokenTypes':['comment']}}}")) {
      split.open("a.pl", text);
      whole.open("a.pl", text);
      assertEquals(
          json("[0,0,1,8,0, 1,0,2,0,0, 2,0,4,0,0]"),
          split
              .result("textDocument/semanticTokens/full", file("a.pl", ""))
              .getAsJsonObject()
              .get("data"));
      assertEquals(
          json("[1,0,12,0,0]"),
          whole
              .result("textDocument/semanticTokens/full", file("a.pl", ""))
              .getAsJsonObject()
              .get("data"));
      assertEquals(
          json("{'data':[0,0,1,8,0]}"),
          split.result(
              "textDocument/semanticTokens/range", file("a.pl", "'range':" + range(0, 0, 0, 2))));
    }
  }

  @Test
  void navigationAnswersInTheProtocolsTerms() throws Exception {
    try (TestClient client = started(ABLE)) {
      client.open(A, "defmodule M do\n  def f, do: [1]\nend");
      JsonElement symbols = client.result("textDocument/documentSymbol", file(A, ""));
      assertEquals(json(range(1, 6, 1, 7)), first(first(symbols, "children"), "selectionRange"));
      assertEquals(
          json("'M'"), first(client.result("workspace/symbol", "{'query':'f'}"), "containerName"));
      String at = "{'line':1,'character':13}";
      assertEquals(
          json(range(1, 13, 1, 16)),
          first(
              client.result("textDocument/selectionRange", file(A, "'positions':[" + at + "]")),
              "parent.range"));
      assertEquals(
          2,
          client
              .result("textDocument/documentHighlight", file(A, "'position':" + at))
              .getAsJsonArray()
              .size());
    }
  }

  @Test
  void aRewriteReturnsAWorkspaceEdit() throws Exception {
    try (TestClient client = started("{}")) {
      client.open(A, "old(1)");
      client.open("b.json", "[]");
      String command =
          "{'command':'holly.rewrite','arguments':[{'pattern':'old($X)','template':'%s'}]}";
      assertEquals(
          json("{'changes':{'" + A + "':[{'range':" + range(0, 0, 0, 3) + ",'newText':'new'}]}}"),
          client.result("workspace/executeCommand", command.formatted("new($X)")));
      assertEquals(-32602, client.error("workspace/executeCommand", command.formatted("new($Y)")));
      assertEquals(-32803, client.error("workspace/executeCommand", command.formatted("key: $X")));
    }
  }

  @Test
  void malformedMessagesGetErrorsAndTheServerLivesOn() throws Exception {
    try (TestClient client = started(ABLE)) {
      for (String body : List.of("{'jsonrpc':", "", "no json", "[".repeat(100_000))) {
        client.send(body);
        assertEquals(-32700, code(client.next()), body);
      }
      for (String body : List.of("[]", "{}", "1", "null")) {
        client.send(body);
        assertEquals(-32600, code(client.next()), body);
      }
      client.raw("Content-Length: many\r\n\r\n{}");
      assertEquals(-32700, code(client.next()));
      assertEquals(-32601, client.error("holly/nonesuch", "{}"));
      for (String params :
          List.of("{}", "null", "{'textDocument':3}", "[1]", "{'textDocument':{}}")) {
        assertEquals(-32602, client.error("textDocument/foldingRange", params), params);
        assertEquals(-32602, client.error("holly/syntaxTree", params), params);
      }
      client.notify("textDocument/didOpen", "{}");
      assertEquals(json("'window/logMessage'"), client.next().get("method"));
      client.change("never.ex", 1, "{'text':''}");
      assertEquals(json("'window/logMessage'"), client.next().get("method"));
      assertEquals(0, client.open(A, "1").size());
    }
  }

  /** JSON whose parser and outline can be told to fail and to wait. */
  private static final class Moody implements Language {
    volatile boolean failing;
    final CountDownLatch released = new CountDownLatch(1);

    @Override
    public String name() {
      return "moody";
    }

    @Override
    public List<String> extensions() {
      return List.of("moody");
    }

    @Override
    public Grammar grammar() {
      if (failing) {
        throw new NoClassDefFoundError("a plugin's class");
      }
      return Languages.byName("json").grammar();
    }

    @Override
    public List<Symbol> outline(SyntaxNode root) {
      try {
        released.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aFailingPluginLosesNoText() throws Exception {
    Moody moody = new Moody();
    try (TestClient client = new TestClient(Languages.of(List.of(moody))).initialize("{}")) {
      client.open("a.moody", "[]");
      moody.failing = true;
      client.change("a.moody", 1, change(range(0, 1, 0, 1), "1"));
      assertEquals(json("'parser-failed'"), first(client.diagnostics(), "code"));
      assertEquals(-32603, client.error("holly/syntaxTree", file("a.moody", "")));
      moody.failing = false;
      client.change("a.moody", 2, change(range(0, 2, 0, 2), "2"));
      assertTrue(client.tree("a.moody").contains("\"12\""));
      moody.released.countDown();
      assertEquals(-32603, client.error("textDocument/documentSymbol", file("a.moody", "")));
    }
  }

  @Test
  void aSlowRequestHoldsUpNoTypingAndCanBeCancelled() throws Exception {
    Moody moody = new Moody();
    try (TestClient client = new TestClient(Languages.of(List.of(moody))).initialize("{}")) {
      client.open("a.moody", "[]");
      CompletableFuture<JsonObject> slow =
          client.start("textDocument/documentSymbol", file("a.moody", ""));
      client.change("a.moody", 1, "{'text':'['}");
      assertEquals(1, client.diagnostics().size());
      assertFalse(slow.isDone());
      client.cancelLast();
      assertEquals(-32800, code(slow.get(2, TimeUnit.MINUTES)));
      moody.released.countDown();
    }
  }

  @Test
  void theLifeCycleIsThatOfTheProtocol() throws Exception {
    try (TestClient client = new TestClient(Languages.installed())) {
      assertEquals(-32002, client.error("workspace/symbol", "{'query':''}"));
      client.initialize("{}");
      assertEquals(-32600, client.error("initialize", "{}"));
      assertTrue(client.result("shutdown", "null").isJsonNull());
      assertEquals(-32600, client.error("workspace/symbol", "{'query':''}"));
      client.notify("exit", "null");
      assertEquals(0, client.status());
    }
    try (TestClient client = started("{}")) {
      client.notify("exit", "null");
      assertEquals(1, client.status());
    }
    TestClient gone = started("{}");
    gone.raw("Content-Length: 10\r\n\r\n{");
    gone.close();
    assertEquals(1, gone.status());
  }
}
