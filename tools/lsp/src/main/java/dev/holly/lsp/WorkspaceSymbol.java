package dev.holly.lsp;

import dev.holly.parser.Symbol;
import dev.holly.syntax.Position;
import dev.holly.syntax.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A definition in some file.
 *
 * @param uri the file
 * @param kind as in {@link Symbol}
 * @param name the name to show
 * @param container the name of the definition around it, or nothing
 * @param start where the definition starts
 * @param end where it ends
 */
public record WorkspaceSymbol(
    String uri, String kind, String name, String container, Position start, Position end) {
  /** Returns all entries of an outline, outer ones first. */
  static List<WorkspaceSymbol> allOf(String uri, SourceText text, List<Symbol> outline) {
    List<WorkspaceSymbol> all = new ArrayList<>();
    add(uri, text, outline, "", all);
    return all;
  }

  private static void add(
      String uri,
      SourceText text,
      List<Symbol> symbols,
      String container,
      List<WorkspaceSymbol> all) {
    for (Symbol symbol : symbols) {
      all.add(
          new WorkspaceSymbol(
              uri,
              symbol.kind(),
              symbol.name(),
              container,
              text.position(symbol.range().start()),
              text.position(symbol.range().end())));
      add(uri, text, symbol.children(), symbol.name(), all);
    }
  }

  /** Returns 0 if the name starts with a query, 1 if it holds it, 2 if it has its letters, or 3. */
  int distance(String lowerCaseQuery) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.contains(lowerCaseQuery)) {
      return lower.startsWith(lowerCaseQuery) ? 0 : 1;
    }
    int at = -1;
    for (int i = 0; i < lowerCaseQuery.length(); i++) {
      at = lower.indexOf(lowerCaseQuery.charAt(i), at + 1);
      if (at < 0) {
        return 3;
      }
    }
    return 2;
  }
}
