package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Token;
import org.jspecify.annotations.Nullable;

/**
 * Interns short tokens in one bounded table for the whole process. Threads race on it freely:
 * tokens are immutable, so the worst outcome is a duplicate.
 */
final class TokenCache {
  /** Enough for the vocabulary of a large project, in 256 KB of references. */
  private static final int BITS = 16;

  /** Longer tokens are comments and strings, which seldom repeat. */
  private static final int MAX_LENGTH = 32;

  private static final @Nullable Token[] TABLE = new Token[1 << BITS];

  private TokenCache() {}

  static Token get(SyntaxKind kind, char[] chars, int start, int length) {
    if (length > MAX_LENGTH) {
      return new Token(kind, new String(chars, start, length));
    }
    int hash = KindSet.ordinal(kind);
    for (int i = start; i < start + length; i++) {
      hash = 31 * hash + chars[i];
    }
    int slot = hash * 0x9E3779B9 >>> Integer.SIZE - BITS;
    Token first = TABLE[slot];
    if (first != null && matches(first, kind, chars, start, length)) {
      return first;
    }
    // A second place keeps two common tokens from evicting each other forever.
    Token second = TABLE[slot ^ 1];
    if (second != null && matches(second, kind, chars, start, length)) {
      return second;
    }
    Token token = new Token(kind, new String(chars, start, length));
    if (first != null) {
      TABLE[slot ^ 1] = first;
    }
    TABLE[slot] = token;
    return token;
  }

  static Token retag(Token token, SyntaxKind kind) {
    return token.width() > MAX_LENGTH
        ? new Token(kind, token.text())
        : get(kind, token.text().toCharArray(), 0, token.width());
  }

  private static boolean matches(
      Token token, SyntaxKind kind, char[] chars, int start, int length) {
    if (token.kind() != kind || token.width() != length) {
      return false;
    }
    String text = token.text();
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) != chars[start + i]) {
        return false;
      }
    }
    return true;
  }
}
