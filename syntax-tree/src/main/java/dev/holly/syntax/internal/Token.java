package dev.holly.syntax.internal;

import dev.holly.syntax.SyntaxKind;

/** A leaf that owns its text. */
public class Token extends Green {
  private final String text;

  public Token(SyntaxKind kind, String text) {
    this(kind, text, kind.category().isTrivia() ? TRIVIA : 0);
  }

  Token(SyntaxKind kind, String text, int flags) {
    super(kind, text.length() | flags);
    this.text = text;
  }

  @Override
  public final String text() {
    return text;
  }
}
