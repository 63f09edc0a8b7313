package dev.holly.refactor;

import dev.holly.incremental.Document;
import dev.holly.syntax.Category;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The text between two pieces of code, taken apart.
 *
 * @param isPlain whether it has nothing but space, comments, and a separator on its first line
 * @param attached the comments between the code before it and a separator, operator or closer on
 *     that line
 * @param separator that separator, with the blanks before it
 * @param beside the other comments on its first line
 * @param ownLines the other comments
 * @param inline those right before the code after it, on its line
 * @param breaks whether the code after it starts a line
 * @param space if not, the blanks before that code
 */
record Gap(
    Document document,
    TextRange range,
    boolean isPlain,
    List<SyntaxNode> attached,
    String separator,
    List<SyntaxNode> beside,
    List<SyntaxNode> ownLines,
    List<SyntaxNode> inline,
    boolean breaks,
    String space) {

  static Gap in(Dialect dialect, Document document, TextRange range) {
    Lines lines = new Lines(dialect, document);
    boolean plain = true;
    String separator = "";
    List<SyntaxNode> attached = new ArrayList<>();
    List<SyntaxNode> beside = new ArrayList<>();
    List<SyntaxNode> ownLines = new ArrayList<>();
    List<SyntaxNode> inline = new ArrayList<>();
    int firstLineEnd = lines.end(range.start());
    for (SyntaxNode token : Nodes.tokens(document.root(), range)) {
      if (Nodes.isComment(token) && !token.text().contains("\n")) {
        boolean onLastLine = lines.end(token.start()) > range.end();
        (onLastLine ? inline : token.start() < firstLineEnd ? beside : ownLines).add(token);
      } else if (dialect.isSeparator(token) || dialect.idioms.joinsPair(token)) {
        plain &= separator.isEmpty() && token.start() < firstLineEnd;
        if (plain) {
          drain(beside, attached);
          drain(inline, attached);
        }
        int start = Math.max(range.start(), lines.blanksBefore(token.start()));
        separator = Nodes.text(document, new TextRange(start, token.end()));
      } else {
        plain &= token.kind().category() == Category.WHITESPACE || isInBody(dialect, token);
      }
    }
    if (!inline.isEmpty()
        && separator.isEmpty()
        && range.end() < firstLineEnd
        && !startsCode(document, range.end())) {
      drain(inline, attached);
    }
    int spaceEnd = inline.isEmpty() ? range.end() : inline.get(0).start();
    int spaceStart = Math.max(range.start(), lines.blanksBefore(spaceEnd));
    String space = Nodes.text(document, new TextRange(spaceStart, spaceEnd));
    return new Gap(
        document,
        range,
        plain,
        attached,
        separator,
        beside,
        ownLines,
        inline,
        firstLineEnd < range.end(),
        space);
  }

  private static void drain(List<SyntaxNode> from, List<SyntaxNode> to) {
    to.addAll(from);
    from.clear();
  }

  /** Returns whether the token at an offset is more than a sign that continues or closes a node. */
  private static boolean startsCode(Document document, int offset) {
    SyntaxNode token = document.root().tokenAt(offset).orElseThrow();
    Category category = token.kind().category();
    return category != Category.PUNCTUATION && category != Category.OPERATOR
        || token.parent().orElseThrow().start() == offset;
  }

  private static boolean isInBody(Dialect dialect, SyntaxNode token) {
    return dialect.bodies != null && token.ancestors().anyMatch(dialect.bodies::isBody);
  }

  List<SyntaxNode> comments() {
    return Stream.of(attached, beside, ownLines, inline).flatMap(List::stream).toList();
  }
}
