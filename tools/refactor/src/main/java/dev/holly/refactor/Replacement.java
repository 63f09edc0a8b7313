package dev.holly.refactor;

import dev.holly.incremental.Document;
import dev.holly.parser.Idioms.Brackets;
import dev.holly.refactor.TemplateWriter.Style;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces one run of nodes, with parentheses only if the result needs them to keep its shape. */
final class Replacement {
  private static final Brackets NONE = Habits.NO_BRACKETS;

  private final Draft draft;
  private final Dialect dialect;
  private final Document document;
  private final Plan plan;
  private final List<SyntaxNode> target;
  private final List<Filling> readings;
  private final Map<Filling, OldLayout> layouts = new HashMap<>();

  /** Many ways come to the same text, which need not be parsed again. */
  private final Set<List<Object>> tried = new HashSet<>();

  private String objection = "the replacement would not keep its shape here";

  /**
   * One way to write the new code.
   *
   * @param target the nodes, or those with parentheses or a wrapper that are to go too
   * @param suffix a terminator, or a token that was implied after the old code
   * @param respelled the one token to write in place of the template, or null
   */
  private record Way(
      Filling filling,
      List<SyntaxNode> target,
      Style style,
      Brackets brackets,
      String suffix,
      @Nullable String respelled) {}

  Replacement(Draft draft, Plan plan) {
    this.draft = draft;
    this.dialect = draft.dialect;
    this.document = draft.document();
    this.plan = plan;
    this.target = draft.locate(plan.target(), draft.version(), plan.blame());
    Map<String, Filling.Source> sources = new HashMap<>();
    plan.fragment().captures.forEach((name, capture) -> sources.put(name, source(name, capture)));
    this.readings = Filling.of(plan.fragment(), sources);
  }

  private Filling.Source source(String name, Capture capture) {
    Plan.Held held = plan.inner().get(name);
    if (held == null) {
      return new Filling.Source(draft.original, capture);
    }
    List<SyntaxNode> nodes = draft.locate(held.place(), draft.version(), plan.blame());
    return new Filling.Source(
        document, new Capture(nodes, held.range(), capture.afterHiddenItem()));
  }

  /** Returns the step taken, or null if there was no code to write and the target was removed. */
  @Nullable Step run() {
    Snippet snippet = readings.get(0).snippet;
    List<SyntaxNode> comments = new ArrayList<>(snippet.outerComments(false));
    comments.addAll(snippet.outerComments(true));
    if (readings.get(0).isEmpty()) {
      draft.hoist(
          snippet.document(),
          comments,
          Removal.run(draft, target, true, plan.blame()),
          plan.blame());
      return null;
    }
    Trial trial = Trial.best(readings, reading -> Trial.best(ways(reading), this::attempt));
    if (trial == null) {
      throw draft.refusal(objection, plan.blame());
    }
    Step step = trial.step;
    int version = draft.version() + 1;
    draft.commit(
        trial,
        Nodes.isComment(target.get(0)) ? List.of() : Nodes.comments(document.root(), step.target()),
        plan.blame());
    draft.hoist(
        snippet.document(),
        comments,
        Objects.requireNonNull(draft.track(step.own(), version)).start(),
        plan.blame());
    return step;
  }

  /** Returns the ways, from the one that stays closest to the old code. */
  private List<Way> ways(Filling filling) {
    Snippet snippet = filling.snippet;
    Style closest = new Style(true, true, true, false, false);
    Style kept = new Style(true, false, true, true, false);
    List<Way> ways = new ArrayList<>();
    if (plan.inParentheses()) {
      ways.add(
          new Way(filling, List.of(target.get(0).parent().orElseThrow()), kept, NONE, "", null));
    }
    List<SyntaxNode> whole =
        (endsInTerminator(filling) || endsInBlock(snippet)) && target.size() == 1
            ? List.of(dialect.wrapped(target.get(0)))
            : target;
    // An expression in the place of a statement needs a terminator, even if the old one had none.
    boolean lacksTerminator = snippet.lacksTerminator() && !endsInStatement(filling);
    boolean terminated =
        lacksTerminator && Nodes.text(document, Nodes.range(target)).endsWith(dialect.terminator);
    String terminator = terminated ? dialect.terminator : "";
    Optional<Way> guarded =
        guardedToken(filling).map(token -> new Way(filling, whole, kept, NONE, terminator, token));
    SyntaxNode first = target.get(0);
    if (first.isToken() && !dialect.idioms.plainText(first).equals(first.text())) {
      guarded.ifPresent(ways::add);
    }
    List<String> suffixes = new ArrayList<>(List.of(terminator));
    implied().map(SyntaxKind::spelling).ifPresent(suffixes::add);
    List<Brackets> groupings = new ArrayList<>(List.of(NONE));
    groupings.addAll(dialect.bracketsAt(first, itemsToGroup(filling)));
    ways.add(new Way(filling, whole, closest, NONE, terminator, null));
    for (boolean followsLayout : new boolean[] {true, false}) {
      for (Brackets brackets : groupings) {
        for (String suffix : suffixes) {
          for (boolean keepsGaps : new boolean[] {true, false}) {
            Style style = new Style(keepsGaps, false, followsLayout, true, false);
            ways.add(new Way(filling, whole, style, brackets, suffix, null));
          }
        }
      }
      guarded.ifPresent(ways::add);
      if (lacksTerminator && !terminated) {
        ways.add(new Way(filling, whole, kept, NONE, dialect.terminator, null));
      }
    }
    Style hanging = new Style(true, false, true, true, true);
    ways.add(new Way(filling, whole, hanging, NONE, terminator, null));
    return ways;
  }

  /** A hole by itself says nothing of what it is, so its capture decides. */
  private static List<SyntaxNode> itemsToGroup(Filling filling) {
    List<SyntaxNode> items = filling.snippet.items();
    return items.size() == 1 ? lastCaptured(filling).map(List::of).orElse(items) : items;
  }

  /** Returns whether the code is a statement that a terminator would only clutter. */
  private boolean endsInBlock(Snippet snippet) {
    SyntaxNode last = Nodes.last(snippet.items());
    return !dialect.terminator.isEmpty()
        && dialect.habits.isStatement(last)
        && !dialect.isWrapper(last)
        && snippet.endsWith("}");
  }

  private boolean endsInTerminator(Filling filling) {
    return filling.snippet.endsWith(dialect.terminator)
        || !dialect.terminator.isEmpty()
            && lastCaptured(filling)
                .filter(node -> node.text().endsWith(dialect.terminator))
                .isPresent();
  }

  /** Returns whether the template ends in a captured statement that needs no terminator. */
  private boolean endsInStatement(Filling filling) {
    return lastCaptured(filling)
        .filter(node -> dialect.habits.isStatement(node) && !dialect.isWrapper(node))
        .isPresent();
  }

  private static Optional<SyntaxNode> lastCaptured(Filling filling) {
    List<Part> top = filling.shape == null ? List.of() : filling.shape.top;
    return !top.isEmpty() && top.get(top.size() - 1) instanceof Part.Leaf leaf && leaf.isWholeHole()
        ? filling.source(leaf).capture().nodes().stream().reduce((earlier, later) -> later)
        : Optional.empty();
  }

  /** Returns the other spelling of the new code, if that is one token and has one. */
  private Optional<String> guardedToken(Filling filling) {
    if (filling.shape == null || filling.shape.leaves.size() != 1) {
      return filling.shape == null
          ? dialect.idioms.guardedText(filling.snippet.code())
          : Optional.empty();
    }
    Part.Leaf leaf = filling.shape.leaves.get(0);
    if (leaf.hole() == null) {
      return dialect.idioms.guardedText(leaf.node().text());
    }
    Filling.Source source = filling.source(leaf);
    return dialect.idioms.guardedText(
        leaf.prefix() + Nodes.text(source.document(), source.capture().range()) + leaf.suffix());
  }

  /** Returns the token that is left out after the target, as an arrow between subscripts can be. */
  private Optional<SyntaxKind> implied() {
    SyntaxNode parent = target.get(0).parent().orElse(null);
    if (parent == null || parent.start() != target.get(0).start()) {
      return Optional.empty();
    }
    return dialect.idioms.optionalChildren(parent).stream()
        .filter(kind -> kind.spelling() != null && parent.child(kind).isEmpty())
        .findFirst();
  }

  private @Nullable OldLayout layoutFor(Filling filling) {
    Shape pattern = plan.pattern();
    Shape template = filling.shape;
    if (pattern == null || template == null) {
      return null;
    }
    return layouts.computeIfAbsent(
        filling,
        key ->
            new OldLayout(
                dialect,
                document,
                template.alignedWith(pattern),
                Nodes.range(target),
                plan.leaves()));
  }

  private @Nullable Trial attempt(Way way) {
    TextRange range = Nodes.range(way.target());
    Lines lines = new Lines(dialect, document);
    Splice splice = new Splice(dialect, document, range.start());
    splice.hangs = way.style().hangs();
    TemplateWriter writer =
        new TemplateWriter(way.filling(), splice, document, layoutFor(way.filling()), way.style());
    if (lines.startsLine(range.start())) {
      writer.writeCommentsAbove();
    }
    int start = splice.offset();
    splice.text(way.brackets().opener());
    int codeStart = splice.offset();
    if (way.respelled() != null) {
      splice.text(way.respelled());
    } else {
      writer.write();
    }
    TextRange code = new TextRange(codeStart, splice.offset());
    splice.text(way.brackets().closer());
    TextRange grouped = new TextRange(start, splice.offset());
    splice.text(splice.endsWith(way.suffix()) ? "" : way.suffix());
    TextRange own = new TextRange(start, splice.offset());
    writer.writeCommentsAfter(lines.endsLine(range.end()));
    if (!tried.add(List.of(way.filling(), range, way.brackets(), splice.written()))) {
      return null;
    }
    Trial trial = new Trial(dialect, document, splice.finish(range.end(), range, own));
    return trial.standsFor(way.target().get(0), items -> isSound(way, items, code, grouped))
        ? trial
        : null;
  }

  private boolean isSound(Way way, List<SyntaxNode> all, TextRange code, TextRange grouped) {
    SyntaxKind implied = implied().orElse(null);
    List<SyntaxNode> items = all.stream().filter(item -> item.kind() != implied).toList();
    if (items.isEmpty()) {
      return false;
    }
    SyntaxNode written = items.get(0);
    boolean forMatch = plan.pattern() != null;
    if (implied != null
        && items.size() == all.size()
        && !dialect.idioms.optionalChildren(written.parent().orElseThrow()).contains(implied)) {
      return false;
    }
    boolean stoodAlone = dialect.idioms.standsAlone(target.get(0));
    if (stoodAlone != dialect.idioms.standsAlone(dialect.core(written))
        && (stoodAlone || forMatch)) {
      return false;
    }
    if (!way.brackets().equals(NONE)) {
      SyntaxNode root = written.root();
      List<SyntaxNode> inner =
          dialect.items(root.covering(new TextRange(code.start() - 1, code.end() + 1)));
      if (!way.filling().isWhole(root, code, grouped) || inner.size() < 2) {
        return false;
      }
      items = inner.subList(1, inner.size() - 1);
    }
    if (!way.filling().isShapeOf(items, forMatch)) {
      if (!stoodAlone) {
        objection =
            "this code takes part of its meaning from its place, and the template would lose that";
      }
      return false;
    }
    Optional<String> own = dialect.idioms.objectionTo(written);
    own.ifPresent(reason -> objection = reason);
    return own.isEmpty() || written.text().equals(target.get(0).text());
  }
}
