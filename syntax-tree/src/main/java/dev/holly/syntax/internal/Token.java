package dev.holly.syntax.internal;

import dev.holly.syntax.SyntaxKind;

/** A leaf, with its text. */
public class Token extends Green {
  /** The text, or for a {@link Slice} the piece that it is part of. */
  private final String characters;

  public Token(SyntaxKind kind, String text) {
    this(kind, text, text.length(), flagsOf(kind));
  }

  Token(SyntaxKind kind, String characters, int width, int flags) {
    super(kind, width | flags);
    this.characters = characters;
  }

  static int flagsOf(SyntaxKind kind) {
    return kind.category().isTrivia() ? TRIVIA : 0;
  }

  /** Returns this token as one of another kind. */
  public final Token as(SyntaxKind other) {
    return this instanceof Slice slice
        ? new Slice(other, characters, slice.offset, slice.offset + width())
        : new Token(other, characters);
  }

  @Override
  public final String text() {
    return this instanceof Slice slice
        ? characters.substring(slice.offset, slice.offset + width())
        : characters;
  }
}
