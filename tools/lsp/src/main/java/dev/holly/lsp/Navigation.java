package dev.holly.lsp;

import dev.holly.incremental.Document;
import dev.holly.parser.Symbol;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** The requests that find things in a file, in the protocol's terms. */
final class Navigation {
  /** More than any client shows. */
  private static final int MAX_SYMBOLS = 1000;

  /** Selections nest in the reply, and a long chain of operators would nest without bound. */
  private static final int MAX_SELECTIONS = 100;

  private final ClientAbilities client;

  Navigation(ClientAbilities client) {
    this.client = client;
  }

  List<?> documentSymbols(Snapshot snapshot) {
    SourceText text = snapshot.document().text();
    return client.has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")
        ? nested(text, snapshot.outline())
        : flat(
            WorkspaceSymbol.allOf(snapshot.uri(), text, snapshot.outline()),
            "textDocument.documentSymbol");
  }

  List<?> workspaceSymbols(List<WorkspaceSymbol> symbols) {
    return flat(symbols.subList(0, Math.min(symbols.size(), MAX_SYMBOLS)), "workspace.symbol");
  }

  private List<DocumentSymbol> nested(SourceText text, List<Symbol> symbols) {
    return symbols.stream()
        .map(
            symbol ->
                new DocumentSymbol(
                    shown(symbol.name()),
                    kind(symbol.kind(), "textDocument.documentSymbol"),
                    Positions.range(text, symbol.range()),
                    Positions.range(text, symbol.nameRange()),
                    symbol.detail().isEmpty() ? null : symbol.detail(),
                    nested(text, symbol.children())))
        .toList();
  }

  @SuppressWarnings("deprecation") // Every client takes this form, and older ones no other.
  private List<?> flat(List<WorkspaceSymbol> symbols, String capability) {
    return symbols.stream()
        .map(
            symbol ->
                new SymbolInformation(
                    shown(symbol.name()),
                    kind(symbol.kind(), capability),
                    new Location(
                        symbol.uri(),
                        new Range(
                            Positions.position(symbol.start()), Positions.position(symbol.end()))),
                    symbol.container().isEmpty() ? null : symbol.container()))
        .toList();
  }

  /** The protocol forbids a blank name. */
  private static String shown(String name) {
    return name.isBlank() ? '"' + name + '"' : name;
  }

  private SymbolKind kind(String word, String capability) {
    SymbolKind kind =
        switch (word) {
          case "macro", "guard", "delegate", "test", "rule" -> SymbolKind.Function;
          case "type", "callback" -> SymbolKind.Interface;
          default ->
              Stream.of(SymbolKind.values())
                  .filter(known -> known.name().equalsIgnoreCase(word))
                  .findFirst()
                  .orElse(SymbolKind.Variable);
        };
    // A client that lists no kinds knows only those of the protocol's first version.
    boolean known =
        kind.getValue() <= SymbolKind.Array.getValue()
            || client.has(capability + ".symbolKind")
                && client.allows(
                    capability + ".symbolKind.valueSet", Integer.toString(kind.getValue()));
    return known ? kind : SymbolKind.Property;
  }

  List<FoldingRange> folds(Snapshot snapshot) {
    return snapshot.folds().stream()
        .limit(client.limit("textDocument.foldingRange.rangeLimit"))
        .map(
            fold -> {
              FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1);
              range.setKind(fold.comment() ? "comment" : null);
              return range;
            })
        .toList();
  }

  static List<SelectionRange> selections(Snapshot snapshot, List<Position> positions) {
    SourceText text = snapshot.document().text();
    List<SelectionRange> all = new ArrayList<>();
    for (Position position : positions) {
      List<TextRange> ranges = snapshot.selections(Positions.offset(text, position));
      SelectionRange selection =
          new SelectionRange(Positions.range(text, ranges.get(ranges.size() - 1)), null);
      for (int i = Math.min(ranges.size() - 2, MAX_SELECTIONS); i >= 0; i--) {
        selection = new SelectionRange(Positions.range(text, ranges.get(i)), selection);
      }
      all.add(selection);
    }
    return all;
  }

  static List<DocumentHighlight> delimiters(Snapshot snapshot, Position position) {
    SourceText text = snapshot.document().text();
    return snapshot.matchingDelimiters(Positions.offset(text, position)).stream()
        .map(
            range ->
                new DocumentHighlight(Positions.range(text, range), DocumentHighlightKind.Text))
        .toList();
  }

  static Map<String, Object> syntaxTree(Snapshot snapshot, @Nullable Range range) {
    Document document = snapshot.document();
    SyntaxNode node =
        range == null
            ? document.root()
            : document.root().covering(Positions.range(document.text(), range));
    return Map.of("version", snapshot.version(), "tree", node.dump());
  }
}
