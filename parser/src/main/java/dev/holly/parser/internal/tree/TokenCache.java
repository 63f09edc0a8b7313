package dev.holly.parser.internal.tree;

import dev.holly.parser.internal.Chars;
import dev.holly.parser.internal.Ordinals;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.internal.Token;
import org.jspecify.annotations.Nullable;

/**
 * Interns the short tokens of one grammar. A table for the whole process would hold their kinds,
 * and so keep a plugin's class loader alive. Threads race on it freely: tokens are immutable, so
 * the worst outcome is a duplicate.
 */
public final class TokenCache {
  /** A grammar that is hardly used, such as a pattern's, costs 1 KB. */
  private static final int FIRST_SIZE = 1 << 8;

  /** Enough for the vocabulary of a large project, in 512 KB of references. */
  private static final int MAX_BITS = 17;

  private static final int GROWTH = 8;
  private static final int ASCII = 128;

  /** Longer tokens are comments and strings, which seldom repeat. */
  public static final int MAX_LENGTH = 32;

  /** A token has two places, which keeps two common ones from evicting each other forever. */
  private @Nullable Token[] table = new Token[FIRST_SIZE];

  /** Half of all tokens are one ASCII character, which is its own hash. */
  private final @Nullable Token[] singles = new Token[ASCII];

  /** How many tokens were added while the table could still grow. */
  private int added;

  /** It is faster if the array goes on for {@link PackedToken#MAX_LENGTH} from the start. */
  public Token get(SyntaxKind kind, char[] chars, int start, int length) {
    if (length != 1 || chars[start] >= ASCII) {
      return hashed(kind, chars, start, length);
    }
    Token single = singles[chars[start]];
    if (single == null || single.kind() != kind) {
      single = hashed(kind, chars, start, length);
      singles[chars[start]] = single;
    }
    return single;
  }

  private Token hashed(SyntaxKind kind, char[] chars, int start, int length) {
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
    Token known = find(kind, length, head, tail);
    return known != null ? known : remember(kind, new String(chars, start, length), head, tail);
  }

  private @Nullable Token find(SyntaxKind kind, int length, long head, long tail) {
    @Nullable Token[] tokens = table;
    int slot = slot(tokens, kind, PackedToken.hash(head, tail));
    if (tokens[slot] instanceof PackedToken first && first.is(kind, length, head, tail)) {
      return first;
    }
    return tokens[slot ^ 1] instanceof PackedToken second && second.is(kind, length, head, tail)
        ? second
        : null;
  }

  private Token remember(SyntaxKind kind, String text, long head, long tail) {
    @Nullable Token[] tokens = table;
    int slot = slot(tokens, kind, PackedToken.hash(head, tail));
    return remember(tokens, slot, new PackedToken(kind, text, head, tail));
  }

  public Token retag(Token token, SyntaxKind kind) {
    if (token instanceof PackedToken packed) {
      Token known = find(kind, token.width(), packed.head, packed.tail);
      return known != null ? known : remember(kind, token.text(), packed.head, packed.tail);
    } else if (token.width() > MAX_LENGTH) {
      return token.as(kind);
    }
    char[] chars = new char[MAX_LENGTH];
    token.text().getChars(0, token.width(), chars, 0);
    return get(kind, chars, 0, token.width());
  }

  private Token unpacked(SyntaxKind kind, char[] chars, int start, int length) {
    if (length > MAX_LENGTH) {
      return new Token(kind, new String(chars, start, length));
    }
    int hash = 0;
    for (int i = start; i < start + length; i++) {
      hash = 31 * hash + chars[i];
    }
    @Nullable Token[] tokens = table;
    int slot = slot(tokens, kind, hash);
    Token first = tokens[slot];
    if (first != null && matches(first, kind, chars, start, length)) {
      return first;
    }
    Token second = tokens[slot ^ 1];
    if (second != null && matches(second, kind, chars, start, length)) {
      return second;
    }
    return remember(tokens, slot, new Token(kind, new String(chars, start, length)));
  }

  private static int slot(@Nullable Token[] tokens, SyntaxKind kind, long hash) {
    long mixed = (hash + ((long) Ordinals.of(kind) << 40)) * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> Long.SIZE - MAX_BITS) & tokens.length - 1;
  }

  private Token remember(@Nullable Token[] tokens, int slot, Token token) {
    put(tokens, slot, token);
    if (tokens.length < 1 << MAX_BITS && ++added > tokens.length / 4) {
      grow(tokens);
    }
    return token;
  }

  private static void put(@Nullable Token[] tokens, int slot, Token token) {
    Token first = tokens[slot];
    if (first != null) {
      tokens[slot ^ 1] = first;
    }
    tokens[slot] = token;
  }

  private void grow(@Nullable Token[] tokens) {
    @Nullable Token[] larger = new Token[GROWTH * tokens.length];
    for (Token token : tokens) {
      if (token != null) {
        long hash = token instanceof PackedToken packed ? packed.hash() : token.text().hashCode();
        put(larger, slot(larger, token.kind(), hash), token);
      }
    }
    table = larger;
  }

  private static boolean matches(
      Token token, SyntaxKind kind, char[] chars, int start, int length) {
    return token.kind() == kind && Chars.spell(token.text(), chars, start, length);
  }
}
