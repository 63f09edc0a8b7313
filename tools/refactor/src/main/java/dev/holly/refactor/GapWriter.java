package dev.holly.refactor;

import dev.holly.incremental.Document;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes what stands between the leaves of a template. A gap is the match's where the pattern had
 * the same one, and else the template's. It is copied as it is, unless comments come or go with a
 * capture, a terminator is due or undue, or its list has a style to follow.
 */
final class GapWriter {
  /** How much deeper a line goes that only a comment has forced. */
  private static final String STEP = "  ";

  private final Filling filling;
  private final Dialect dialect;
  private final Shape shape;
  private final Splice splice;
  private final Document document;
  private final Lines lines;
  private final @Nullable OldLayout old;
  private final TemplateWriter.Style style;

  /** The indentation of the template's first line, and that of the line it is written on. */
  private final String templateIndent;

  private final String indent;

  /** The indentation of the line on which each leaf was written, by its index. */
  private final Map<Integer, String> indents = new HashMap<>();

  private final Map<Integer, Integer> columns = new HashMap<>();

  /** The comments that go with captures, and those of them that are yet to be written. */
  private final Set<SyntaxNode> moving = new HashSet<>();

  private final Set<SyntaxNode> unwritten = new HashSet<>();

  GapWriter(
      Filling filling,
      Splice splice,
      Document document,
      @Nullable OldLayout old,
      TemplateWriter.Style style) {
    this.filling = filling;
    this.dialect = filling.dialect;
    this.shape = Objects.requireNonNull(filling.shape);
    this.splice = splice;
    this.document = document;
    this.lines = new Lines(dialect, document);
    this.old = old;
    this.style = style;
    this.templateIndent =
        new Lines(dialect, shape.snippet.document()).indent(shape.snippet.range().start());
    this.indent = splice.indent();
    for (Part.Leaf leaf : shape.leaves) {
      OldLayout.Comments own = commentsOf(leaf);
      List.of(own.above(), own.inline(), own.attached(), own.beside(), own.below())
          .forEach(moving::addAll);
    }
    unwritten.addAll(moving);
  }

  private OldLayout.Comments commentsOf(Part.@Nullable Leaf leaf) {
    Hole hole = leaf == null ? null : leaf.hole();
    return old == null || hole == null || !style.followsLayout()
        ? OldLayout.Comments.NONE
        : old.comments().getOrDefault(hole.name(), OldLayout.Comments.NONE);
  }

  private List<SyntaxNode> claim(List<SyntaxNode> comments) {
    return comments.stream().filter(unwritten::remove).toList();
  }

  void writeCommentsAbove(Part.Leaf first) {
    for (SyntaxNode comment : claim(commentsOf(first).above())) {
      splice.keep(comment.start(), comment.end());
      breakLine(lines.isBlankLine(lines.next(comment.end())), indent);
    }
  }

  void writeCommentsAfter(Part.Leaf last, boolean endsLine) {
    writeAttached(claim(commentsOf(last).attached()));
    if (endsLine) {
      claim(commentsOf(last).beside()).forEach(this::writeBeside);
      claim(commentsOf(last).below()).forEach(comment -> writeOnOwnLine(comment, indent));
    }
  }

  /** Writes the gap between two leaves, of which null is an end of the template. */
  void write(Part.@Nullable Leaf left, Part.@Nullable Leaf right) {
    int first = left == null ? 0 : left.index() + 1;
    int last = right == null ? shape.leaves.size() : right.index();
    TextRange kept = kept(first, last);
    Gap gap =
        kept != null
            ? Gap.in(dialect, document, kept)
            : Gap.in(dialect, shape.snippet.document(), shape.gap(survivingGap(first, last)));
    if (left == null || right == null) {
      writeAtEnd(gap, left, kept != null);
    } else {
      writeBetween(gap, left, right, kept != null);
    }
    if (right != null) {
      indents.put(right.index(), splice.indent());
      columns.put(right.index(), splice.column());
    }
  }

  private @Nullable TextRange kept(int first, int last) {
    return old == null || !style.keepsGaps() ? null : old.kept(first, last);
  }

  /** Of the gaps around empty sequences one stays, and it has a comma only if all of them do. */
  private int survivingGap(int first, int last) {
    if (first == last || first == 0 || last == shape.leaves.size()) {
      return first == 0 ? first : last;
    }
    for (int gap = first; gap < last; gap++) {
      if (shape.separatorsIn(gap).stream().anyMatch(dialect::endsStatement)) {
        return gap;
      }
    }
    for (int gap = last; gap >= first; gap--) {
      if (shape.separatorsIn(gap).isEmpty()) {
        return gap;
      }
    }
    return shape.separatorsIn(last).stream().allMatch(dialect::endsStatement) ? first : last;
  }

  private void writeAtEnd(Gap gap, Part.@Nullable Leaf left, boolean kept) {
    boolean doubled =
        left != null
            && dialect.endsStatement(gap.separator().strip())
            && splice.endsWith(gap.separator().strip())
            && !(kept && old != null && old.stays(left));
    if (!doubled) {
      gap.comments().forEach(unwritten::remove);
      copy(gap, kept ? "" : templateIndent, kept ? "" : indent);
    }
  }

  private void copy(Gap gap, String oldIndent, String newIndent) {
    splice.copy(gap.document(), gap.range(), oldIndent, newIndent);
  }

  private void writeBetween(Gap gap, Part.Leaf left, Part.Leaf right, boolean kept) {
    Joint joint = Joint.between(shape, left, right);
    Part.Leaf anchor = joint.anchor(dialect, shape, indents.keySet());
    String anchorIndent = indents.getOrDefault(anchor.index(), indent);
    // The indentation that the gap's own lines have, and what that becomes here.
    TextRange oldAnchor = kept && old != null ? old.placeOf(anchor) : null;
    String from = !kept ? templateIndent : oldAnchor == null ? "" : lines.indent(oldAnchor.start());
    String to = !kept ? indent : oldAnchor == null ? "" : anchorIndent;
    Part.Leaf head = kept ? itemAlignedWith(gap, joint) : null;
    if (head != null) {
      from = gap.space();
      to = " ".repeat(columns.getOrDefault(head.index(), from.length()));
    }
    if (!gap.isPlain() || !kept && !gap.comments().isEmpty()) {
      copy(gap, from, to);
      return;
    }
    List<SyntaxNode> beside = staying(gap.beside());
    beside.addAll(claim(commentsOf(left).beside()));
    List<SyntaxNode> below = new ArrayList<>(claim(commentsOf(left).below()));
    List<SyntaxNode> inEmpty = new ArrayList<>();
    for (Part.Leaf empty : shape.leaves.subList(left.index() + 1, right.index())) {
      inEmpty.addAll(claim(commentsOf(empty).below()));
    }
    inEmpty.addAll(staying(gap.ownLines()));
    List<SyntaxNode> above = claim(commentsOf(right).above());
    List<SyntaxNode> all = new ArrayList<>(beside);
    List.of(below, inEmpty, above).forEach(all::addAll);
    boolean needsLines = !all.isEmpty();
    List<SyntaxNode> inline = staying(gap.inline());
    inline.addAll(claim(commentsOf(right).inline()));
    all.addAll(inline);
    List<SyntaxNode> attached = staying(gap.attached());
    attached.addAll(claim(commentsOf(left).attached()));
    all.addAll(0, attached);

    String separator = separator(gap, left, joint, kept);
    ListStyle list = kept || gap.breaks() ? null : styleOf(joint);
    String styled = list == null ? null : joint.indentIn(dialect, list);
    if (styled == null && all.equals(gap.comments()) && separator.equals(gap.separator())) {
      copy(gap, from, to);
      return;
    }
    if (list != null && styled != null && joint.closesList(dialect) && separator.isEmpty()) {
      separator = splice.endsWith(list.trailing()) ? "" : list.trailing();
    }
    String next =
        gap.breaks()
            ? to + ListStyle.beyond(from, gap.space())
            : styled != null
                ? anchorIndent + styled
                : anchorIndent + (dialect.habits.isDelimiter(right.node()) ? "" : STEP);
    writeAttached(attached);
    splice.text(separator);
    if (needsLines || gap.breaks() || styled != null) {
      beside.forEach(this::writeBeside);
      below.forEach(comment -> writeOnOwnLine(comment, indents.getOrDefault(left.index(), next)));
      inEmpty.forEach(comment -> writeOnOwnLine(comment, next + depthOf(comment)));
      startLine(above, hasBlankLine(gap, left, right), next);
    } else {
      splice.text(gap.space());
    }
    writeInline(inline);
  }

  /** Starts a line, with some comments on those above it. */
  private void startLine(List<SyntaxNode> above, boolean afterBlankLine, String at) {
    boolean blank = afterBlankLine;
    for (SyntaxNode comment : above) {
      breakLine(blank, at);
      splice.keep(comment.start(), comment.end());
      blank = lines.isBlankLine(lines.next(comment.end()));
    }
    breakLine(blank, at);
  }

  private void writeAttached(List<SyntaxNode> comments) {
    comments.forEach(comment -> splice.keep(lines.blanksBefore(comment.start()), comment.end()));
  }

  private void writeInline(List<SyntaxNode> comments) {
    comments.forEach(comment -> splice.keep(comment.start(), lines.blanksAfter(comment.end())));
  }

  /** Returns the first item of a list, if an old gap aligns the next one under it. */
  private Part.@Nullable Leaf itemAlignedWith(Gap gap, Joint joint) {
    SyntaxNode first =
        gap.breaks() && dialect.habits.isInList(joint.right())
            ? dialect.items(joint.node()).stream()
                .filter(dialect.habits::isInList)
                .findFirst()
                .orElse(null)
            : null;
    for (Part.Leaf leaf : shape.leaves) {
      TextRange place = first == null || old == null ? null : old.placeOf(leaf);
      if (first != null && place != null && leaf.node().start() == first.start()) {
        boolean aligned =
            !lines.startsLine(place.start())
                && gap.space().equals(" ".repeat(lines.column(place.start())));
        return aligned ? leaf : null;
      }
    }
    return null;
  }

  /** Returns the comments of an old gap that no capture takes along. */
  private List<SyntaxNode> staying(List<SyntaxNode> comments) {
    List<SyntaxNode> staying = new ArrayList<>(comments);
    staying.removeAll(moving);
    return staying;
  }

  /** Returns how much deeper a comment stood than the code after it. */
  private String depthOf(SyntaxNode comment) {
    SyntaxNode next = comment;
    while (Nodes.isInTrivia(next) && next.nextToken().isPresent()) {
      next = next.nextToken().orElseThrow();
    }
    return ListStyle.beyond(lines.indent(next.start()), lines.indent(comment.start()));
  }

  private boolean hasBlankLine(Gap gap, Part.Leaf left, Part.Leaf right) {
    Lines layout = new Lines(dialect, gap.document());
    return gap.breaks()
        && !dialect.habits.isDelimiter(left.node())
        && !dialect.habits.isDelimiter(right.node())
        && layout.isBlankLine(layout.next(gap.range().start()));
  }

  private void writeBeside(SyntaxNode comment) {
    int start = lines.blanksBefore(comment.start());
    splice.text(start == comment.start() ? " " : "");
    splice.keep(start, comment.end());
  }

  private void writeOnOwnLine(SyntaxNode comment, String at) {
    breakLine(lines.isBlankLine(lines.start(lines.start(comment.start()) - 1)), at);
    splice.keep(comment.start(), comment.end());
  }

  private void breakLine(boolean blank, String at) {
    if (blank) {
      splice.lineBreak("");
    }
    splice.lineBreak(at);
  }

  /**
   * A captured statement may hold its own terminator, need none, or have done without as the last.
   */
  private String separator(Gap gap, Part.Leaf left, Joint joint, boolean kept) {
    String terminator = dialect.terminator;
    if (terminator.isEmpty() || left.hole() == null || kept && old != null && old.stays(left)) {
      return gap.separator();
    }
    SyntaxNode last = Nodes.last(filling.source(left).capture().nodes());
    boolean given = gap.separator().strip().equals(terminator);
    boolean lacksOne =
        !splice.endsWith(terminator)
            && (dialect.isWrapper(last) || !dialect.habits.isStatement(last));
    if (!dialect.habits.isStatement(dialect.wrapped(left.node()))) {
      return given && splice.endsWith(terminator) ? "" : gap.separator();
    } else if (!lacksOne) {
      return given ? "" : gap.separator();
    }
    boolean due = !joint.closesList(dialect) || dialect.wrapped(last).text().endsWith(terminator);
    return gap.separator().isEmpty() && due ? terminator : gap.separator();
  }

  /** Returns the style of the old list that a template's list continues, if there is one. */
  private @Nullable ListStyle styleOf(Joint joint) {
    if (!style.followsLayout()) {
      return null;
    }
    for (Part.Leaf leaf : shape.leaves) {
      SyntaxNode item = dialect.wrapped(leaf.node());
      if (leaf.isSequence() && !filling.isEmpty(leaf) && joint.holds(dialect, item)) {
        Filling.Source source = filling.source(leaf);
        SyntaxNode list = source.capture().nodes().get(0).parent().orElseThrow();
        return ListStyle.of(dialect, source.document(), list);
      }
    }
    for (int gap = 1; gap < shape.leaves.size(); gap++) {
      TextRange kept = kept(gap, gap);
      if (kept != null
          && kept.end() > lines.end(kept.start())
          && Joint.between(shape, shape.leaves.get(gap - 1), shape.leaves.get(gap))
              .node()
              .equals(joint.node())) {
        SyntaxNode list = document.root().covering(new TextRange(kept.start() - 1, kept.end() + 1));
        return ListStyle.of(dialect, document, list);
      }
    }
    return null;
  }
}
