package dev.holly.refactor;

import dev.holly.incremental.Document;
import dev.holly.parser.Idioms.Brackets;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a filled fragment: its tokens and captures, and by {@link GapWriter} what is between. */
final class TemplateWriter {
  /**
   * One way to write a fragment.
   *
   * @param keepsGaps whether the old text stays where the pattern and the template agree
   * @param omits whether optional tokens that the match did without are left out again
   * @param followsLayout whether comments go with their captures, and lists keep their style
   * @param guarded whether captures get the parentheses that the template needs
   * @param hangs whether further lines start in the column of the first, as they must in TOON
   */
  record Style(
      boolean keepsGaps, boolean omits, boolean followsLayout, boolean guarded, boolean hangs) {
    static final Style GUARDED = new Style(false, false, true, true, false);
  }

  private final Filling filling;
  private final Dialect dialect;
  private final Splice splice;
  private final @Nullable OldLayout old;
  private final Style style;
  private final @Nullable GapWriter gaps;

  TemplateWriter(
      Filling filling, Splice splice, Document document, @Nullable OldLayout old, Style style) {
    this.filling = filling;
    this.dialect = filling.dialect;
    this.splice = splice;
    this.old = old;
    this.style = style;
    this.gaps = filling.shape == null ? null : new GapWriter(filling, splice, document, old, style);
  }

  /** Writes the comments that belong above the code, which must start a line. */
  void writeCommentsAbove() {
    if (gaps != null && !written().isEmpty()) {
      gaps.writeCommentsAbove(written().get(0));
    }
  }

  /** Writes the comments that belong after the code. Some can go only where it ends a line. */
  void writeCommentsAfter(boolean endsLine) {
    if (gaps != null && !written().isEmpty()) {
      gaps.writeCommentsAfter(written().get(written().size() - 1), endsLine);
    }
  }

  private List<Part.Leaf> written() {
    return Objects.requireNonNull(filling.shape).leaves.stream()
        .filter(leaf -> !filling.isEmpty(leaf))
        .filter(leaf -> !(style.omits() && old != null && old.wasOmitted(leaf)))
        .toList();
  }

  void write() {
    Snippet snippet = filling.snippet;
    String oldIndent = new Lines(dialect, snippet.document()).indent(snippet.range().start());
    String indent = splice.indent();
    if (gaps == null) {
      splice.copy(snippet.document(), snippet.range(), oldIndent, indent);
      return;
    }
    // A string's lines are shifted token by token, which can only add to their indentation.
    boolean shiftsText = oldIndent.isEmpty() && (old == null || !old.hasIndentedText());
    Part.Leaf before = null;
    for (Part.Leaf leaf : written()) {
      gaps.write(before, leaf);
      if (leaf.hole() != null) {
        writeCapture(leaf);
      } else {
        writeToken(leaf, shiftsText ? indent : "");
      }
      before = leaf;
    }
    gaps.write(before, null);
  }

  private void writeToken(Part.Leaf leaf, String indent) {
    TextRange place =
        old != null && style.keepsGaps() && old.stays(leaf) ? old.placeOf(leaf) : null;
    boolean opensBody = dialect.bodies != null && dialect.bodies.bodyOf(leaf.node()).isPresent();
    if (place != null && !opensBody) {
      splice.keep(place.start(), place.end());
    } else {
      splice.copy(filling.snippet.document(), leaf.node().range(), "", indent);
    }
  }

  private void writeCapture(Part.Leaf leaf) {
    Filling.Source source = filling.source(leaf);
    TextRange range = source.capture().range();
    SyntaxNode bundle = filling.bundleToEnclose(leaf);
    splice.text(leaf.prefix());
    if (bundle == null) {
      Brackets brackets = style.guarded() ? filling.neededAt(leaf) : Habits.NO_BRACKETS;
      splice.move(source.document(), range, brackets);
    } else {
      if (bundle.start() > range.start()) {
        splice.move(
            source.document(), new TextRange(range.start(), bundle.start()), Habits.NO_BRACKETS);
      }
      splice.moveBundle(
          source.document(),
          new TextRange(bundle.start(), range.end()),
          dialect.idioms.bundleOf(bundle).orElseThrow());
    }
    splice.text(leaf.suffix());
    if (dialect.isWrapper(leaf.node())
        && !dialect.habits.isStatement(Nodes.last(source.capture().nodes()))
        && dialect.habits.fitsWrapper(Nodes.last(source.capture().nodes()))
        && !splice.endsWith("}")) {
      splice.text(dialect.terminator);
    }
  }
}
