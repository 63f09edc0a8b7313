package dev.holly.parser;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Keeps deep nesting off the caller's stack. How much stack a level takes depends on the grammar
 * and on which compiler has seen it, so no limit in the hundreds is safe there. A parse that nests
 * past a modest depth starts again on a thread whose stack fits the whole limit.
 */
final class DeepStack {
  /** Deeper than real code, and about 300 KB of stack at worst. */
  static final int LEVELS_ON_CALLER = 100;

  /** Several times what a level of our grammars takes. Only pages that are used cost memory. */
  private static final long BYTES_PER_LEVEL = 16 * 1024;

  private static final long BASE_BYTES = 1 << 20;

  private DeepStack() {}

  /** Abandons a parse on the caller's stack. */
  static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Needed() {
      super(null, null, false, false);
    }
  }

  private static final class Roomy extends Thread {
    Roomy(Runnable task, int levels) {
      super(null, task, "holly-deep-parse", BASE_BYTES + levels * BYTES_PER_LEVEL);
      setDaemon(true);
    }
  }

  static boolean isInUse() {
    return Thread.currentThread() instanceof Roomy;
  }

  static <T> T run(int levels, Callable<T> parse) {
    FutureTask<T> task = new FutureTask<>(parse);
    new Roomy(task, levels).start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw e.getCause() instanceof RuntimeException cause
              ? cause
              : new IllegalStateException(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
