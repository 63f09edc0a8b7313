package dev.holly.syntax.internal;

import dev.holly.syntax.SyntaxKind;
import java.util.function.Consumer;

/** A node whose children are in an array, which it owns. */
public class WideBranch extends Branch {
  private final Green[] children;

  WideBranch(SyntaxKind kind, int bits, Green[] children) {
    super(kind, bits);
    this.children = children;
  }

  @Override
  public final int slotCount() {
    return children.length;
  }

  @Override
  public final Green slot(int index) {
    return children[index];
  }

  @Override
  public final void forEachSlot(Consumer<Green> action) {
    for (Green child : children) {
      action.accept(child);
    }
  }

  @Override
  public final Green[] slots() {
    return children;
  }
}
