package dev.holly.lsp;

import dev.holly.incremental.Document;
import dev.holly.parser.Symbol;
import dev.holly.syntax.Category;
import dev.holly.syntax.TextRange;
import dev.holly.syntax.TreeCursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Colours tokens by their category. */
final class Highlights {
  private static final Set<String> CALLABLE =
      Set.of("function", "macro", "method", "guard", "delegate");

  private Highlights() {}

  static List<Highlight> in(Document document, List<Symbol> outline, TextRange range) {
    Map<Integer, Symbol> defined = new HashMap<>();
    for (Deque<Symbol> waiting = new ArrayDeque<>(outline); !waiting.isEmpty(); ) {
      Symbol symbol = waiting.pop();
      defined.put(symbol.nameRange().start(), symbol);
      waiting.addAll(symbol.children());
    }
    List<Highlight> found = new ArrayList<>();
    TreeCursor cursor = document.root().cursor();
    for (boolean more = true; more && cursor.start() < range.end(); ) {
      Category category = cursor.kind().category();
      boolean inRange = cursor.end() > Math.max(range.start(), cursor.start());
      boolean leaf = cursor.green().isToken() || category == Category.COMMENT;
      Highlight.Style style = inRange && leaf ? style(category) : null;
      if (style != null) {
        Symbol symbol = defined.get(cursor.start());
        boolean called =
            cursor.end() < document.text().length()
                && style == Highlight.Style.VARIABLE
                && document.text().charAt(cursor.end()) == '(';
        boolean callable =
            symbol != null && style == Highlight.Style.VARIABLE && CALLABLE.contains(symbol.kind());
        found.add(
            new Highlight(
                new TextRange(cursor.start(), cursor.end()),
                called || callable ? Highlight.Style.FUNCTION : style,
                symbol != null));
      }
      more = inRange && !leaf ? cursor.next() : cursor.skip();
    }
    return List.copyOf(found);
  }

  private static Highlight.@Nullable Style style(Category category) {
    return switch (category) {
      case COMMENT -> Highlight.Style.COMMENT;
      case KEYWORD -> Highlight.Style.KEYWORD;
      case OPERATOR -> Highlight.Style.OPERATOR;
      case NAME -> Highlight.Style.VARIABLE;
      case TYPE -> Highlight.Style.TYPE;
      case PROPERTY -> Highlight.Style.PROPERTY;
      case CONSTANT -> Highlight.Style.ENUM_MEMBER;
      case NUMBER -> Highlight.Style.NUMBER;
      case STRING -> Highlight.Style.STRING;
      case REGEX -> Highlight.Style.REGEXP;
      default -> null;
    };
  }
}
