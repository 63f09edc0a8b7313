package dev.holly.syntax.internal;

import dev.holly.syntax.SyntaxKind;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A node with one to seven children, as nearly all have. They are fields of the node, which saves
 * an array's header and its allocation. An object grows in steps of two references, so each
 * subclass serves two counts, and its last field is null for the smaller.
 */
class SmallBranch extends Branch {
  static final int MAX_CHILDREN = 7;

  final Green first;

  private SmallBranch(SyntaxKind kind, int bits, Green[] elements, int from) {
    super(kind, bits);
    this.first = elements[from];
  }

  static SmallBranch holding(SyntaxKind kind, int bits, Green[] elements, int from, int count) {
    return switch (count) {
      case 1 -> new SmallBranch(kind, bits, elements, from);
      case 2, 3 -> new UpToThree(kind, bits, elements, from, count);
      case 4, 5 -> new UpToFive(kind, bits, elements, from, count);
      default -> new UpToSeven(kind, bits, elements, from, count);
    };
  }

  @Override
  public int slotCount() {
    return 1;
  }

  @Override
  public Green slot(int index) {
    return first;
  }

  @Override
  public void forEachSlot(Consumer<Green> action) {
    action.accept(first);
  }

  @Override
  public final Green[] slots() {
    Green[] children = new Green[slotCount()];
    for (int i = 0; i < children.length; i++) {
      children[i] = slot(i);
    }
    return children;
  }

  private static class UpToThree extends SmallBranch {
    final Green second;
    final @Nullable Green third;

    UpToThree(SyntaxKind kind, int bits, Green[] elements, int from, int count) {
      super(kind, bits, elements, from);
      this.second = elements[from + 1];
      this.third = count > 2 ? elements[from + 2] : null;
    }

    @Override
    public void forEachSlot(Consumer<Green> action) {
      super.forEachSlot(action);
      action.accept(second);
      if (third != null) {
        action.accept(third);
      }
    }

    @Override
    public int slotCount() {
      return third == null ? 2 : 3;
    }

    @Override
    public Green slot(int index) {
      return index == 0 ? first : index == 1 ? second : Objects.requireNonNull(third);
    }
  }

  private static class UpToFive extends UpToThree {
    final Green fourth;
    final @Nullable Green fifth;

    UpToFive(SyntaxKind kind, int bits, Green[] elements, int from, int count) {
      super(kind, bits, elements, from, count);
      this.fourth = elements[from + 3];
      this.fifth = count > 4 ? elements[from + 4] : null;
    }

    @Override
    public void forEachSlot(Consumer<Green> action) {
      super.forEachSlot(action);
      action.accept(fourth);
      if (fifth != null) {
        action.accept(fifth);
      }
    }

    @Override
    public int slotCount() {
      return fifth == null ? 4 : 5;
    }

    @Override
    public Green slot(int index) {
      return index < 3 ? super.slot(index) : index == 3 ? fourth : Objects.requireNonNull(fifth);
    }
  }

  private static final class UpToSeven extends UpToFive {
    final Green sixth;
    final @Nullable Green seventh;

    UpToSeven(SyntaxKind kind, int bits, Green[] elements, int from, int count) {
      super(kind, bits, elements, from, count);
      this.sixth = elements[from + 5];
      this.seventh = count > 6 ? elements[from + 6] : null;
    }

    @Override
    public void forEachSlot(Consumer<Green> action) {
      super.forEachSlot(action);
      action.accept(sixth);
      if (seventh != null) {
        action.accept(seventh);
      }
    }

    @Override
    public int slotCount() {
      return seventh == null ? 6 : 7;
    }

    @Override
    public Green slot(int index) {
      return index < 5 ? super.slot(index) : index == 5 ? sixth : Objects.requireNonNull(seventh);
    }
  }
}
