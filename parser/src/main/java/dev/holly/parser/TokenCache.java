package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Token;
import org.jspecify.annotations.Nullable;

/**
 * Interns short tokens in one bounded table for the whole process. Threads race on it freely:
 * tokens are immutable, so the worst outcome is a duplicate.
 */
final class TokenCache {
  /** Enough for the vocabulary of a large project, in 512 KB of references. */
  private static final int BITS = 17;

  /** Longer tokens are comments and strings, which seldom repeat. */
  private static final int MAX_LENGTH = 32;

  /** A token has two places, which keeps two common ones from evicting each other forever. */
  private static final @Nullable Token[] TABLE = new Token[1 << BITS];

  private TokenCache() {}

  /** It is faster if the array goes on for {@link PackedToken#MAX_LENGTH} from the start. */
  static Token get(SyntaxKind kind, char[] chars, int start, int length) {
    if (length == 0
        || length > PackedToken.MAX_LENGTH
        || start + PackedToken.MAX_LENGTH > chars.length) {
      return unpacked(kind, chars, start, length);
    }
    long head = PackedToken.pack(chars, start, length);
    long tail =
        length > Long.BYTES ? PackedToken.pack(chars, start + Long.BYTES, length - Long.BYTES) : 0;
    if (head == PackedToken.UNFIT || tail == PackedToken.UNFIT) {
      return unpacked(kind, chars, start, length);
    }
    int slot = slot(kind, head + 31 * tail);
    if (TABLE[slot] instanceof PackedToken first && first.is(kind, length, head, tail)) {
      return first;
    }
    if (TABLE[slot ^ 1] instanceof PackedToken second && second.is(kind, length, head, tail)) {
      return second;
    }
    return remember(slot, new PackedToken(kind, new String(chars, start, length), head, tail));
  }

  static Token retag(Token token, SyntaxKind kind) {
    if (token.width() > MAX_LENGTH) {
      return new Token(kind, token.text());
    }
    char[] chars = new char[MAX_LENGTH];
    token.text().getChars(0, token.width(), chars, 0);
    return get(kind, chars, 0, token.width());
  }

  private static Token unpacked(SyntaxKind kind, char[] chars, int start, int length) {
    if (length > MAX_LENGTH) {
      return new Token(kind, new String(chars, start, length));
    }
    int hash = 0;
    for (int i = start; i < start + length; i++) {
      hash = 31 * hash + chars[i];
    }
    int slot = slot(kind, hash);
    Token first = TABLE[slot];
    if (first != null && matches(first, kind, chars, start, length)) {
      return first;
    }
    Token second = TABLE[slot ^ 1];
    if (second != null && matches(second, kind, chars, start, length)) {
      return second;
    }
    return remember(slot, new Token(kind, new String(chars, start, length)));
  }

  private static int slot(SyntaxKind kind, long hash) {
    return (int)
        ((hash + ((long) KindSet.ordinal(kind) << 40)) * 0x9E3779B97F4A7C15L >>> Long.SIZE - BITS);
  }

  private static Token remember(int slot, Token token) {
    Token first = TABLE[slot];
    if (first != null) {
      TABLE[slot ^ 1] = first;
    }
    TABLE[slot] = token;
    return token;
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
