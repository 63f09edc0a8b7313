package dev.holly.syntax.internal;

import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TreeCursor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The base of all green elements, the hidden ones ({@link Chunk}, {@link Note}) among them. */
public abstract class Green implements GreenNode {
  // The flags share an int with the width, which keeps a token or node at 24 bytes.
  public static final int MAX_WIDTH = (1 << 29) - 1;
  static final int TRIVIA = 1 << 29;
  static final int HAS_REPORT = 1 << 30;
  static final int HAS_ERROR = 1 << 31;

  private static final Green[] NO_SLOTS = {};

  private final SyntaxKind kind;
  final int bits;

  Green(SyntaxKind kind, int bits) {
    this.kind = kind;
    this.bits = bits;
  }

  /** Returns how many children are stored, hidden ones included. */
  public int slotCount() {
    return 0;
  }

  /** Returns a stored child. The index must be below {@link #slotCount}. */
  public Green slot(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns all stored children, perhaps in a new array. Callers must not change it. */
  public Green[] slots() {
    return NO_SLOTS;
  }

  /** Gives each stored child to an action, with one virtual call where a loop would make many. */
  public void forEachSlot(Consumer<Green> action) {}

  /** Returns whether navigation, equality and printing pass over this element. */
  public final boolean isHidden() {
    return kind == HiddenKind.HIDDEN;
  }

  /** Returns whether an error or a warning is stored here or below. */
  public final boolean hasReport() {
    return (bits & HAS_REPORT) != 0;
  }

  @Override
  public final SyntaxKind kind() {
    return kind;
  }

  @Override
  public final int width() {
    return bits & MAX_WIDTH;
  }

  @Override
  public final boolean isToken() {
    return this instanceof Token;
  }

  @Override
  public final boolean isTrivia() {
    return (bits & TRIVIA) != 0;
  }

  @Override
  public final boolean isMissing() {
    return this instanceof Missing;
  }

  @Override
  public final boolean hasError() {
    return (bits & HAS_ERROR) != 0;
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder(width());
    TreeCursor cursor = SyntaxNode.root(this).cursor();
    while (cursor.next()) {
      if (cursor.green() instanceof Token token) {
        text.append(token.text());
      }
    }
    return text.toString();
  }

  @Override
  public final List<GreenNode> children() {
    List<GreenNode> children = new ArrayList<>();
    addVisible(children);
    return Collections.unmodifiableList(children);
  }

  /** Recurses only through chunks, which are balanced. */
  private void addVisible(List<GreenNode> children) {
    for (int i = 0, count = slotCount(); i < count; i++) {
      Green child = slot(i);
      if (child.isHidden()) {
        child.addVisible(children);
      } else {
        children.add(child);
      }
    }
  }

  /** Returns the first visible child that passes a test, or null. */
  public final @Nullable Green find(Predicate<GreenNode> test) {
    for (int i = 0, count = slotCount(); i < count; i++) {
      Green child = slot(i);
      Green found = child.isHidden() ? child.find(test) : test.test(child) ? child : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof Green that)) {
      return false;
    }
    if (this == that || isHidden() || that.isHidden()) {
      return this == that;
    }
    TreeCursor a = SyntaxNode.root(this).cursor();
    TreeCursor b = SyntaxNode.root(that).cursor();
    while (a.depth() == b.depth()) {
      boolean shared = a.green() == b.green();
      if (!shared && !((Green) a.green()).looksLike((Green) b.green())) {
        return false;
      }
      boolean more = shared ? a.skip() : a.next();
      if (more != (shared ? b.skip() : b.next())) {
        return false;
      }
      if (!more) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether two leaves or notes are interchangeable, their reports included. */
  public final boolean isSameLeaf(Green other) {
    return !(this instanceof Branch)
        && looksLike(other)
        && Objects.equals(report(), other.report());
  }

  @Nullable Report report() {
    return null;
  }

  /** Compares all but the children. */
  public final boolean looksLike(Green other) {
    return kind == other.kind
        && width() == other.width()
        && isMissing() == other.isMissing()
        && isToken() == other.isToken()
        && (!isToken() || text().equals(other.text()));
  }

  @Override
  public final int hashCode() {
    int hash = 0;
    TreeCursor cursor = SyntaxNode.root(this).cursor();
    do {
      GreenNode green = cursor.green();
      hash = 31 * hash + (green.isToken() ? green.text() : green.kind().name()).hashCode();
    } while (cursor.next());
    return hash;
  }

  @Override
  public final String toString() {
    return kind.name() + "[" + width() + "]";
  }
}
