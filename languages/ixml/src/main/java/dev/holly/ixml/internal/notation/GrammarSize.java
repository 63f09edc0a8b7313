package dev.holly.ixml.internal.notation;

import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TreeCursor;
import java.util.Optional;

/** The limit on a grammar's size, past which it is neither checked nor compiled. */
public final class GrammarSize {
  public static final String CODE = "grammar-too-large";
  public static final String MESSAGE =
      "a grammar may have a million characters besides its spaces and comments, and eight million in XML form";

  /** Compiling takes about a second for this much, and no real grammar has a tenth of it. */
  private static final int MAX_CHARACTERS = 1_000_000;

  /** The XML form of a grammar is at least so many times as long. */
  private static final int XML_FORM_FACTOR = 8;

  private GrammarSize() {}

  /** Returns whether a grammar in XML form passes the limit. */
  public static boolean isTooLarge(String xmlForm) {
    return xmlForm.length() / XML_FORM_FACTOR > MAX_CHARACTERS;
  }

  /** Returns an error at the token with which a tree of the notation passes the limit, if any. */
  public static Optional<Diagnostic> excess(SyntaxNode root) {
    if (root.green().width() <= MAX_CHARACTERS) {
      return Optional.empty();
    }
    int count = 0;
    TreeCursor cursor = root.cursor();
    while (cursor.green().isTrivia() ? cursor.skip() : cursor.next()) {
      GreenNode next = cursor.green();
      count += next.isToken() && !next.isTrivia() ? next.width() : 0;
      if (count > MAX_CHARACTERS) {
        return Optional.of(Diagnostic.error(CODE, MESSAGE, cursor.node().range()));
      }
    }
    return Optional.empty();
  }
}
