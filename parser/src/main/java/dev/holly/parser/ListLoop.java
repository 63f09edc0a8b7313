package dev.holly.parser;

import dev.holly.parser.internal.Reuse;
import dev.holly.parser.internal.tree.ChunkBalancer;
import org.jspecify.annotations.Nullable;

/** One run of a {@link ListRule}: guarantees progress, recovers, and records and reuses chunks. */
final class ListLoop extends Recorder {
  private final ListRule rule;
  private final int base;
  private final int grain;
  private final @Nullable BlockRecovery recovery;

  /** A block in a trial has no recovery, so it may differ from the same text outside one. */
  private final boolean lacksRecovery;

  private int phase;
  private int count;

  // Where the open chunk starts.
  private int openIndex;
  private int openCount;

  /** Whether the open chunk depended on something that no record can express. */
  private boolean unrecordable;

  ListLoop(Parser p, ListRule rule) {
    super(p);
    this.rule = rule;
    boolean isBlock = rule instanceof BlockRule;
    this.lacksRecovery = isBlock && (p.speculating() || p.embedding || !p.tokens.isCode());
    this.recovery = isBlock && !lacksRecovery ? new BlockRecovery(p, (BlockRule) rule) : null;
    this.base = p.tree.size;
    // A reparse lets a chunk grow before it splits it, so that typing leaves no crumbs behind.
    this.grain = rule.grain() * (p.reuse == null ? 1 : 2);
  }

  ListRule.Result run() {
    int floor = p.tree.floor;
    p.awaited.push(rule.closers());
    if (recovery != null) {
      recovery.begin();
    }
    open();
    try {
      while (true) {
        TokenStream tokens = p.tokens;
        tokens.hint(0);
        if (p.reuse != null && reuse(p.reuse)) {
          continue;
        }
        p.tree.floor = p.tree.size;
        Cutoff.ifTooManyProblems(p);
        int before = tokens.position;
        if (ended() && !goesOn()) {
          break;
        }
        if (tokens.position == before && rule.atElement(p, phase)) {
          int next = recovery != null ? recovery.element(phase) : rule.element(p, phase);
          if (next != ListRule.STRAY) {
            phase = next;
            count++;
          }
        }
        if (tokens.position == before && !skip()) {
          break;
        }
        if (openWidth() >= grain && !p.embedding) {
          close();
          open();
        }
      }
    } finally {
      finishRecording();
      if (recovery != null) {
        recovery.end();
      }
      p.awaited.pop();
      p.tree.floor = floor;
    }
    return new ListRule.Result(count, phase);
  }

  private boolean ended() {
    return phase == ListRule.DONE || rule.atEnd(p, phase) || p.atEnd();
  }

  /** At what looks like the end of a block, returns whether its layout says otherwise. */
  private boolean goesOn() {
    if (recovery == null || phase == ListRule.DONE) {
      return false;
    } else if (p.tokens.fenced) {
      unrecordable = true;
      return recovery.passesFence(phase, count == 0) && !ended();
    }
    return skipStrayCloser();
  }

  private boolean skipStrayCloser() {
    boolean stray = recovery != null && recovery.atStrayCloser();
    if (stray) {
      p.skipUntil(q -> true, rule.expected());
    }
    return stray;
  }

  private boolean skip() {
    if (ended()) {
      return false;
    } else if (rule.givesUp(p)) {
      return skipStrayCloser();
    }
    ListRule list = rule;
    int at = phase;
    p.skipUntil(
        q -> list.atEnd(q, at) || list.atElement(q, at) || list.givesUp(q), list.expected());
    return true;
  }

  private void open() {
    openChunk(phase);
    openIndex = p.tree.size;
    openCount = count;
    unrecordable = lacksRecovery;
  }

  private void close() {
    ParsedChunk chunk = closeChunk(rule, p.tree.pop(openIndex), phase, count - openCount);
    if (unrecordable) {
      chunk.revoke();
    }
    ChunkBalancer.append(p.tree, base, chunk);
  }

  /** Takes the largest old chunk that stands in for the next steps, if there is one. */
  private boolean reuse(Reuse source) {
    if (!mayReuse(p)) {
      return false;
    }
    LexState now = now(phase);
    ParsedChunk chunk =
        (ParsedChunk) source.find(p.tokens.position, old -> ((ParsedChunk) old).fits(p, rule, now));
    if (chunk == null) {
      return false;
    }
    if (p.tree.size > openIndex) {
      close();
    }
    ChunkBalancer.append(p.tree, base, chunk);
    phase = passOver(chunk, phase);
    count += chunk.count;
    open();
    return true;
  }
}
