package dev.holly.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/** Warms up and times work in this process. */
final class Timing {
  private static final long SECOND = 1_000_000_000L;

  /** One method of a grammar can take the JIT seconds, and it reports the time only afterwards. */
  private static final int IDLE_SECONDS = 4;

  private static final int IDLE_MILLIS_A_SECOND = 50;
  private static final int MAX_SECONDS = 400;

  interface Work {
    void run() throws Exception;
  }

  /** The times, or the speeds, of Holly and of a peer at one moment. */
  record Sides(double own, double peer) {
    /** Returns the two as a line that {@link Tools#numbers} reads. */
    String line() {
      return own + " " + peer;
    }
  }

  private Timing() {}

  /**
   * Repeats work until the JIT is done with it. That takes from a few seconds to a minute, by the
   * grammar and the machine, so a fixed time would measure half-compiled code on a slow one.
   */
  static void warmUp(Work work) throws Exception {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    long deadline = System.nanoTime() + MAX_SECONDS * SECOND;
    for (long idleSince = System.nanoTime();
        System.nanoTime() - idleSince < IDLE_SECONDS * SECOND; ) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("the JIT is still busy after " + MAX_SECONDS + " s");
      }
      long compiling = jit.getTotalCompilationTime();
      long start = System.nanoTime();
      meanMicros(work);
      double seconds = (System.nanoTime() - start) / (double) SECOND;
      if (jit.getTotalCompilationTime() - compiling > IDLE_MILLIS_A_SECOND * seconds) {
        idleSince = System.nanoTime();
      }
    }
  }

  /**
   * Measures Holly just before and after each turn of a peer, as a shared machine changes its pace,
   * and returns the turn with the middle ratio.
   */
  static Sides inTurns(Callable<Double> own, Callable<Double> peer, int count) throws Exception {
    List<Sides> turns = new ArrayList<>();
    double before = own.call();
    for (int i = 0; i < count; i++) {
      double other = peer.call();
      double after = own.call();
      turns.add(new Sides((before + after) / 2, other));
      before = after;
    }
    turns.sort(Comparator.comparingDouble(turn -> turn.own / turn.peer));
    return turns.get(count / 2);
  }

  /** Warms up Holly's work and a peer's, and returns their mean times {@link #inTurns}. */
  static Sides warmInTurns(Work own, Work peer, int count) throws Exception {
    warmUp(own);
    warmUp(peer);
    return inTurns(() -> meanMicros(own), () -> meanMicros(peer), count);
  }

  /** Repeats work for at least a second, and returns the mean time that it took. */
  static double meanMicros(Work work) throws Exception {
    long start = System.nanoTime();
    int runs = 0;
    do {
      work.run();
      runs++;
    } while (System.nanoTime() - start < SECOND);
    return (System.nanoTime() - start) / 1e3 / runs;
  }

  /** Does work so many times, and returns the time that each took. */
  static double[] eachMicros(Work work, int runs) throws Exception {
    double[] micros = new double[runs];
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      work.run();
      micros[i] = (System.nanoTime() - start) / 1e3;
    }
    return micros;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
