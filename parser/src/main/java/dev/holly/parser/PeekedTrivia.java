package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Green;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Answers questions about the trivia before the token that a stream has peeked. */
final class PeekedTrivia {
  private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r]*+\\n");

  private PeekedTrivia() {}

  static List<Span> spans(TokenStream tokens, SyntaxKind wanted) {
    List<Span> spans = new ArrayList<>();
    addSpans(tokens.trivia, tokens.triviaCount, tokens.position, wanted, spans);
    return spans;
  }

  private static void addSpans(
      Green[] elements, int count, int start, SyntaxKind wanted, List<Span> spans) {
    int at = start;
    for (int i = 0; i < count; at += elements[i++].width()) {
      Green element = elements[i];
      if (element.isHidden()) {
        addSpans(element.slots(), element.slots().length, at, wanted, spans);
      } else if (element.kind() == wanted) {
        spans.add(new Span(at, at + element.width()));
      }
    }
  }

  /** Returns whether there is a tab in the indentation of a token that starts its line. */
  static boolean indentHasTab(TokenStream tokens) {
    return endHasTab(tokens.trivia, tokens.triviaCount, Indents.characters(tokens.tokenIndent));
  }

  private static boolean endHasTab(Green[] elements, int count, int length) {
    int left = length;
    for (int i = count - 1; i >= 0 && left > 0; left -= elements[i--].width()) {
      Green blank = elements[i];
      if (blank.isHidden()
          ? endHasTab(blank.slots(), blank.slots().length, left)
          : blank.text().indexOf('\t', blank.width() - left) >= 0) {
        return true;
      }
    }
    return false;
  }

  static boolean hasBlankLine(TokenStream tokens) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.triviaCount; i++) {
      text.append(tokens.trivia[i].text());
    }
    return BLANK_LINE.matcher(text).find();
  }
}
