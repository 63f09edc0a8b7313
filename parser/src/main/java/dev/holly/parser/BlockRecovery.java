package dev.holly.parser;

import dev.holly.syntax.StandardKind;
import dev.holly.syntax.internal.DiagnosticCollector;
import dev.holly.syntax.internal.Green;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The layout recovery of one run of a {@link BlockRule}. Every statement is first parsed strictly.
 * In the repair pass, one that has an error or does not end where its layout says is parsed again
 * behind a {@linkplain RepairMode fence}, and the better reading stays. So each statement is
 * decided by itself, and sound ones are the same in both passes.
 */
final class BlockRecovery {
  /** Errors are counted only to tell a few from more. */
  private static final int MAX_COUNTED = 20;

  /** How many statements at the fence are looked at to see whether the block goes on after them. */
  private static final int MAX_OUTLIERS = 8;

  private final Parser p;
  private final BlockRule rule;
  private final RepairMode outer;
  private final int outerOpening;

  /** A closer on a line that is deeper than this may be a stray. */
  private int openerColumn;

  /** The statements up to this offset stand at the fence, but belong to this block. */
  private int outliersEnd = -1;

  /** A place to go back or forward to. */
  private record Place(int position, Lexer mode, @Nullable Object state, int indent) {}

  /** One way to parse a statement. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Reading(Green[] elements, Place end, int phase, boolean broken, boolean inPlace) {}

  BlockRecovery(Parser p, BlockRule rule) {
    this.p = p;
    this.rule = rule;
    this.outer = p.repair;
    this.outerOpening = p.opening;
  }

  /** Notes where the block opens, as the closers that are deeper than that line may be strays. */
  void begin() {
    p.footprint.reads |= Footprint.HAS_BLOCK;
    openerColumn = Indents.column(Math.max(0, p.tokens.indent));
    p.tokens.hint(0);
    if (p.startsLine() && column(p) <= openerColumn && !p.at(rule.closers())) {
      // After a head of several lines, the opener's line can be deeper than the body.
      openerColumn = outer.margin();
      p.footprint.reads |= Footprint.READ_REPAIRING;
    }
    if (outer.margin() >= 0) {
      // A line that starts inside quoted text has no indentation to speak of.
      openerColumn = Math.max(openerColumn, outer.margin());
      p.footprint.reads |= Footprint.READ_INDENT | Footprint.READ_REPAIRING;
      p.repair(outer.inBlockAt(openerColumn));
    }
  }

  void end() {
    p.repair(outer);
    p.opening = outerOpening;
  }

  /** Parses a statement, and returns the next phase. */
  int element(int phase) {
    RepairMode mode = p.repair;
    TokenStream tokens = p.tokens;
    p.peek();
    Place start = mode.repairs() ? here() : null;
    int index = p.tree.size;
    int position = tokens.position;
    int margin = column(p);
    boolean ownLine = tokens.startsLine;
    int readsBefore = p.footprint.reads;
    p.footprint.reads = tokens.peekReads;
    p.repair(RepairMode.STRICT);
    // What a repair made of the trivia before it may be all that there is without one.
    boolean exists = start == null || !p.atEnd() && rule.atElement(p, phase);
    int next = exists ? StrictReading.of(p, rule, phase) : phase;
    // One that shares its line with an opener has no margin of its own to keep to the right of.
    boolean leftItsLine = !ownLine && (p.footprint.reads & Footprint.linesUpTo(margin)) != 0;
    tokens.hint(0);
    p.peek();
    int reads = p.footprint.reads | tokens.peekReads;
    boolean broken = !exists || hasError(index);
    boolean inPlace =
        tokens.position == position
            || ((reads & Footprint.LINE_STARTS) == 0
                ? (reads & Footprint.READ_REPAIRING) == 0
                : endsInPlace(margin, ownLine, Integer.MAX_VALUE));
    inPlace &= !leftItsLine;
    if (!inPlace && ownLine && (reads & Footprint.LINE_STARTS) != 0 && !sharesLastLine(margin)) {
      reads |= Footprint.HAS_ORPHANS;
    }
    // A missing closer and a later missing opener make up for each other, leaving only orphans.
    if (!broken && inPlace && (reads & Footprint.HAS_ORPHANS) == 0) {
      // Repairs would not be tried on it, so its questions and inner lines do not matter to them.
      int inner = (reads & Footprint.LINE_STARTS) == 0 ? 0 : Footprint.DEEPEST_LINE;
      reads &= ~(Footprint.READ_REPAIRING | Footprint.LINE_STARTS);
      p.footprint.reads = readsBefore | reads | inner | tokens.peekReads;
    } else {
      p.footprint.reads = readsBefore | reads | Footprint.READ_REPAIRING | Footprint.READ_INDENT;
      if (start != null && !p.hasTooManyProblems()) {
        inPlace |=
            !leftItsLine
                && (reads & Footprint.LINE_STARTS) != 0
                && endsInPlace(margin, ownLine, outerColumn());
        next =
            decide(
                start, index, phase, new Reading(p.tree.pop(index), here(), next, broken, inPlace));
      }
    }
    p.repair(mode);
    return next;
  }

  private int decide(Place start, int index, int phase, Reading strict) {
    int blockMargin = outer.margin() < 0 ? -1 : openerColumn;
    moveTo(start);
    p.repair(RepairMode.UNFENCED);
    boolean ownLine = p.startsLine();
    int margin = column(p);
    p.opening = start.position;
    boolean definition = rule.definitions().startAtNext(p);
    p.repair(
        RepairMode.fenced(margin, rule, start.mode, definition ? p.nextText() : "", blockMargin));
    int readsBefore = p.footprint.reads;
    p.footprint.reads = 0;
    int next = rule.element(p, phase);
    boolean flat = p.footprint.has(Footprint.HAS_FLAT_BLOCK);
    boolean hasBlock = p.footprint.has(Footprint.HAS_BLOCK);
    boolean metDefinition = p.footprint.has(Footprint.MET_DEFINITION);
    p.footprint.reads = p.footprint.reads & ~Footprint.HAS_FLAT_BLOCK | readsBefore;
    p.opening = outerOpening;
    p.tokens.hint(0);
    p.repair(RepairMode.UNFENCED);
    boolean broken = hasError(index);
    boolean inPlace = endsInPlace(margin, ownLine, outerColumn());
    Reading repaired = new Reading(p.tree.pop(index), here(), next, broken, inPlace);
    boolean better;
    if (repaired.end.position == strict.end.position) {
      // Odd indentation is commoner than two slips that cancel out, unless they hide a definition.
      boolean overrules = metDefinition || hasBlock && strict.broken && !endsWithToken(strict);
      better =
          repaired.broken
              ? overrules || errors(repaired) <= errors(strict)
              : strict.broken && cutsBlockShort();
    } else if (!strict.broken && strict.inPlace) {
      better = definition && !flat && rule.definitions().startAtNext(p);
    } else {
      better = prefers(repaired, strict, flat);
    }
    if (better
        && repaired.end.position < strict.end.position
        && rule.definitions().startAtNext(p)) {
      p.footprint.reads |= Footprint.MET_DEFINITION;
    }
    Reading chosen = better ? repaired : strict;
    charge((chosen == strict ? repaired : strict).end.position - start.position);
    p.tree.pushAll(chosen.elements, chosen.elements.length);
    moveTo(chosen.end);
    return chosen.phase;
  }

  /** Returns whether a definition outside this block is next, so that its closer is what lacks. */
  private boolean cutsBlockShort() {
    return p.startsLine() && column(p) <= outer.margin() && rule.definitions().startAtNext(p);
  }

  /** Chooses between readings that end in different places. */
  private static boolean prefers(Reading repaired, Reading strict, boolean flat) {
    if (!repaired.broken || !strict.broken) {
      return repaired.inPlace;
    }
    // A statement that is complete, and fails only a check, has no closer to lose.
    if (strict.inPlace
        && strict.elements.length > 0
        && !has(strict, each -> each.isMissing() || each.kind() == StandardKind.SKIPPED)
        && has(repaired, each -> each.isMissing() && each.isToken())) {
      return false;
    }
    // Where a block's lines are not indented, layout says nothing against a closer that is there.
    return !(strict.inPlace && endsWithToken(strict) && (flat || !repaired.inPlace));
  }

  /** Returns whether one of a reading's elements with an error, at any depth, passes a test. */
  private static boolean has(Reading reading, Predicate<Green> test) {
    Deque<Green> waiting = new ArrayDeque<>(List.of(reading.elements));
    while (!waiting.isEmpty()) {
      Green element = waiting.removeLast();
      if (element.hasError() && test.test(element)) {
        return true;
      } else if (element.hasError()) {
        Collections.addAll(waiting, element.slots());
      }
    }
    return false;
  }

  private static int errors(Reading reading) {
    return DiagnosticCollector.countErrors(reading.elements, MAX_COUNTED);
  }

  private static boolean endsWithToken(Reading reading) {
    Green[] elements = reading.elements;
    while (elements.length > 0 && !elements[elements.length - 1].isToken()) {
      elements = elements[elements.length - 1].slots();
    }
    return elements.length > 0 && elements[elements.length - 1].width() > 0;
  }

  /**
   * Work that is thrown away counts as problems, whose limit ends a pass that would multiply it. A
   * long stretch is mostly reused, so it counts for less than its length.
   */
  private void charge(int characters) {
    p.problems += 1 + (int) Math.sqrt(characters);
  }

  /** Returns the deepest column at which this block's own closer, or an outer one, would stand. */
  private int outerColumn() {
    return outer.margin() < 0 ? -1 : Math.max(openerColumn, outer.margin());
  }

  /** Returns whether a statement ends at its margin with more on that line, as in `a; b;`. */
  private boolean sharesLastLine(int margin) {
    return !p.atEnd() && !p.startsLine() && column(p) == margin;
  }

  /** Returns whether what follows a statement is what its indentation leads one to expect. */
  private boolean endsInPlace(int margin, boolean ownLine, int outerColumn) {
    int lastLine =
        p.tokens.indent == TokenStream.LINE_START ? margin : Indents.column(p.tokens.indent);
    boolean outdented = lastLine < margin && lastLine <= outerColumn;
    if (p.atEnd()) {
      return !outdented;
    }
    boolean closer = p.at(rule.closers());
    if (!p.startsLine()) {
      return closer && !outdented;
    }
    int next = column(p);
    // A last line further left is an outer block's closer, unless that block plainly goes on.
    boolean tookOuterCloser = outdented && (next < lastLine || next == lastLine && !closer);
    return !tookOuterCloser && (next < margin || next == margin && !(closer && ownLine));
  }

  /**
   * At the fence, returns whether the block goes on all the same, as it does after a label or a
   * debugging line at the left edge. The fence is then lifted for the next statement's first token.
   */
  boolean passesFence(int phase, boolean first) {
    RepairMode mode = p.repair;
    int position = p.tokens.position;
    if (position >= outliersEnd) {
      Place start = here();
      int index = p.tree.size;
      p.repair(RepairMode.STRICT);
      boolean level = first && column(p) == mode.margin();
      boolean definition = rule.definitions().startAtNext(p);
      if (level && definition && mode.definition().isEmpty()) {
        // A block around definitions, such as a namespace, is often not indented.
        p.repair(mode.withMargin(mode.margin() - 1));
        return true;
      }
      // Nor is a module, but a definition like the one that is open is its neighbour.
      if (level && !(definition && p.nextText().equals(mode.definition()))) {
        p.footprint.reads |= Footprint.HAS_FLAT_BLOCK;
      }
      if (goesOnAfterOutliers(phase, mode.margin())) {
        outliersEnd = p.tokens.position;
      }
      charge(p.tokens.position - position);
      p.tree.size = index;
      moveTo(start);
      p.repair(mode);
    }
    if (position < outliersEnd) {
      p.opening = position;
      p.tokens.forget();
    }
    return position < outliersEnd;
  }

  private boolean goesOnAfterOutliers(int firstPhase, int margin) {
    int phase = firstPhase;
    for (int i = 0; i < MAX_OUTLIERS; i++) {
      int before = p.tokens.position;
      if (phase == ListRule.DONE
          || p.atEnd()
          || rule.atEnd(p, phase)
          || !rule.atElement(p, phase)
          || rule.definitions().startAtNext(p)) {
        return false;
      }
      int index = p.tree.size;
      int next = rule.element(p, phase);
      phase = next == ListRule.STRAY ? phase : next;
      p.tokens.hint(0);
      if (p.tokens.position == before || p.atEnd()) {
        return false;
      } else if (p.startsLine() && column(p) >= margin + (p.at(rule.closers()) ? 0 : 1)) {
        // Deeper lines after a broken statement may be the rest of it.
        return !hasError(index) || p.at(rule.closers()) || rule.definitions().startAtNext(p);
      }
    }
    return false;
  }

  /** Returns whether the closer that is next is too deep for this block, which goes on after it. */
  boolean atStrayCloser() {
    return !p.atEnd() && column(p) > openerColumn && atStrayCloser(p, rule.closers());
  }

  /** See {@link Parser#atStrayCloser}. */
  static boolean atStrayCloser(Parser p, KindSet closers) {
    int opener = p.repair.blockMargin();
    if (!p.repairing() || opener < 0 || p.atEnd() || column(p) <= opener + RepairMode.SLACK) {
      return false;
    }
    p.footprint.reads |= Footprint.READ_INDENT;
    return looksPastFence(p, q -> toNextLine(q) && column(q) >= opener + (q.at(closers) ? 0 : 1));
  }

  /** See {@link Parser#atUnopenedBlock}. */
  static boolean atUnopenedBlock(Parser p, KindSet closers) {
    RepairMode mode = p.repair;
    if (!p.startsLine() || !p.repairing() || mode.margin() < 0 || p.atEnd()) {
      return false;
    }
    int head = Indents.column(Math.max(0, p.tokens.indent));
    int margin = column(p) > head ? head : mode.margin();
    // Asked in reverse, so that a block too long to look through counts as one.
    return column(p) > margin
        && !looksPastFence(
            p,
            q -> {
              boolean deeper = true;
              while (deeper) {
                deeper = toNextLine(q) && column(q) > margin;
              }
              return !q.at(closers) || column(q) < margin;
            });
  }

  private static boolean looksPastFence(Parser p, Predicate<Parser> trial) {
    RepairMode mode = p.repair;
    p.repair(RepairMode.STRICT);
    try {
      return p.lookahead(trial);
    } finally {
      p.repair(mode);
    }
  }

  private static boolean toNextLine(Parser p) {
    do {
      p.bump();
    } while (!p.atEnd() && !p.startsLine());
    return !p.atEnd();
  }

  /** Returns the column that the next token's line starts at. */
  private static int column(Parser p) {
    p.peek();
    return Indents.column(p.tokens.tokenIndent);
  }

  private boolean hasError(int from) {
    for (int i = from; i < p.tree.size; i++) {
      if (p.tree.items[i].hasError()) {
        return true;
      }
    }
    return false;
  }

  private Place here() {
    TokenStream tokens = p.tokens;
    return new Place(tokens.position, tokens.mode, tokens.state, tokens.indent);
  }

  private void moveTo(Place place) {
    p.retries++;
    p.tokens.moveTo(place.position, place.mode, place.state, place.indent);
  }
}
