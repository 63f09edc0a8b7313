package dev.holly.syntax;

import dev.holly.syntax.internal.Slice;
import dev.holly.syntax.internal.Token;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An AVL tree of strings. No leaf ends between a CR and its LF, so line counts simply add up. */
final class Rope {
  /** Small enough that copying a leaf costs less than reparsing a statement. */
  private static final int MAX_LEAF = 2048;

  /** An edited leaf below this size takes in its neighbours, so that edits leave no crumbs. */
  private static final int MIN_LEAF = MAX_LEAF / 4;

  private static final Rope EMPTY = new Rope("");

  private final String leaf;
  private final @Nullable Rope left;
  private final @Nullable Rope right;
  private final int length;
  private final int height;

  /** One more than the line breaks, or 0 until asked for. Racing threads store the same value. */
  private int lines;

  /** Whether the leaf has a CR, or null until asked for. */
  private @Nullable Boolean hasReturns;

  private Rope(String leaf) {
    this.leaf = leaf;
    this.left = null;
    this.right = null;
    this.length = leaf.length();
    this.height = 0;
  }

  private Rope(Rope left, Rope right) {
    this.leaf = "";
    this.left = left;
    this.right = right;
    this.length = left.length + right.length;
    this.height = Math.max(left.height, right.height) + 1;
  }

  static Rope of(String text) {
    return of(text, 0, text.length());
  }

  private static Rope of(String text, int start, int end) {
    if (end - start <= MAX_LEAF) {
      return new Rope(text.substring(start, end));
    }
    int middle = (start + end) >>> 1;
    if (text.charAt(middle - 1) == '\r' && text.charAt(middle) == '\n') {
      middle++;
    }
    return join(of(text, start, middle), of(text, middle, end));
  }

  int length() {
    return length;
  }

  private Rope left() {
    return Objects.requireNonNull(left);
  }

  private Rope right() {
    return Objects.requireNonNull(right);
  }

  char charAt(int offset) {
    if (height == 0) {
      return leaf.charAt(offset);
    }
    int split = left().length;
    return offset < split ? left().charAt(offset) : right().charAt(offset - split);
  }

  void copy(int start, int end, char[] target, int at) {
    if (height == 0) {
      leaf.getChars(start, end, target, at);
      return;
    }
    int split = left().length;
    if (start < split) {
      left().copy(start, Math.min(end, split), target, at);
    }
    if (end > split) {
      right()
          .copy(Math.max(start - split, 0), end - split, target, at + Math.max(split - start, 0));
    }
  }

  /** Returns a token for a range, which shares the leaf that it lies in if there is one. */
  Token token(SyntaxKind kind, int start, int end) {
    Rope node = this;
    int base = 0;
    while (node.height > 0) {
      int split = base + node.left().length;
      if (end <= split) {
        node = node.left();
      } else if (start >= split) {
        node = node.right();
        base = split;
      } else {
        return new Token(kind, node.substring(start - base, end - base));
      }
    }
    return new Slice(kind, node.leaf, start - base, end - base);
  }

  String substring(int start, int end) {
    if (height == 0) {
      return leaf.substring(start, end);
    }
    int split = left().length;
    if (end <= split) {
      return left().substring(start, end);
    }
    if (start >= split) {
      return right().substring(start - split, end - split);
    }
    char[] chars = new char[end - start];
    copy(start, end, chars, 0);
    return new String(chars);
  }

  Rope replace(int start, int end, String text) {
    // One untouched character on each side keeps a new CRLF inside the rebuilt leaves.
    int from = start == 0 ? 0 : leafEdge(start - 1, false);
    int to = end == length ? length : leafEdge(end, true);
    if (to - from - (end - start) + text.length() < MIN_LEAF) {
      from = from == 0 ? 0 : leafEdge(from - 1, false);
      to = to == length ? length : leafEdge(to, true);
    }
    return splice(from, to, of(substring(from, start) + text + substring(end, to)));
  }

  /** Returns where the leaf that holds {@code offset} starts or ends. */
  private int leafEdge(int offset, boolean end) {
    if (height == 0) {
      return end ? length : 0;
    }
    int split = left().length;
    return offset < split
        ? left().leafEdge(offset, end)
        : split + right().leafEdge(offset - split, end);
  }

  /** Replaces the whole leaves in {@code from..to}. */
  private Rope splice(int from, int to, Rope middle) {
    if (from == 0 && to == length) {
      return middle;
    }
    int split = left().length;
    if (to <= split) {
      return join(left().splice(from, to, middle), right());
    }
    if (from >= split) {
      return join(left(), right().splice(from - split, to - split, middle));
    }
    return join(left().splice(from, split, middle), right().splice(0, to - split, EMPTY));
  }

  private static Rope join(Rope left, Rope right) {
    if (left.length == 0 || right.length == 0) {
      return left.length == 0 ? right : left;
    }
    if (left.height > right.height + 1) {
      return balance(left.left(), join(left.right(), right));
    }
    if (right.height > left.height + 1) {
      return balance(join(left, right.left()), right.right());
    }
    return new Rope(left, right);
  }

  private static Rope balance(Rope left, Rope right) {
    if (left.height > right.height + 1) {
      Rope inner = left.right();
      return left.left().height >= inner.height
          ? new Rope(left.left(), new Rope(inner, right))
          : new Rope(new Rope(left.left(), inner.left()), new Rope(inner.right(), right));
    }
    if (right.height > left.height + 1) {
      Rope inner = right.left();
      return right.right().height >= inner.height
          ? new Rope(new Rope(left, inner), right.right())
          : new Rope(new Rope(left, inner.left()), new Rope(inner.right(), right.right()));
    }
    return new Rope(left, right);
  }

  int breaks() {
    int known = lines;
    if (known == 0) {
      known = 1 + (height == 0 ? breaksBefore(length) : left().breaks() + right().breaks());
      lines = known;
    }
    return known - 1;
  }

  int breaksBefore(int offset) {
    if (height > 0) {
      int split = left().length;
      return offset < split
          ? left().breaksBefore(offset)
          : left().breaks() + right().breaksBefore(offset - split);
    }
    boolean returns = hasReturns();
    int count = 0;
    for (int i = nextBreak(0, returns); i >= 0 && i < offset; i = nextBreak(i + 1, returns)) {
      count++;
    }
    return count;
  }

  int offsetAfterBreak(int count) {
    if (height > 0) {
      int before = left().breaks();
      return count <= before
          ? left().offsetAfterBreak(count)
          : left().length + right().offsetAfterBreak(count - before);
    }
    boolean returns = hasReturns();
    int offset = 0;
    for (int seen = 0; seen < count; seen++) {
      offset = nextBreak(offset, returns) + 1;
    }
    return offset;
  }

  private boolean hasReturns() {
    Boolean known = hasReturns;
    if (known == null) {
      known = leaf.indexOf('\r') >= 0;
      hasReturns = known;
    }
    return known;
  }

  /** Returns where the next line break of a leaf has its last character, or -1. */
  private int nextBreak(int from, boolean returns) {
    if (!returns) {
      return leaf.indexOf('\n', from);
    }
    for (int i = from; i < length; i++) {
      if (endsLine(i)) {
        return i;
      }
    }
    return -1;
  }

  private boolean endsLine(int i) {
    char c = leaf.charAt(i);
    return c == '\n' || c == '\r' && (i + 1 == length || leaf.charAt(i + 1) != '\n');
  }
}
