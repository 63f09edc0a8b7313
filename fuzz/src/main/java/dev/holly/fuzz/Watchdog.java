package dev.holly.fuzz;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * Runs checks on a thread of their own, so that a loop in a grammar is a finding and not a hang. It
 * goes by the thread's processor time, so a busy machine raises no false alarm.
 */
final class Watchdog {
  private static final long LOOK_MILLIS = 50;

  /** For a loop on another thread, such as that of a deep parse. */
  private static final int WALL_TIME_FACTOR = 30;

  /** From JDK 20 on, a thread that loops cannot be ended. */
  private static final int MAX_ABANDONED = 2;

  private int abandoned;

  /** Returns whether another loop could be survived. */
  boolean canGoOn() {
    return abandoned < MAX_ABANDONED;
  }

  /** Returns what the checks found, if anything. */
  Optional<Violation> run(Runnable checks, Duration patience) {
    FutureTask<Boolean> task = new FutureTask<>(checks, true);
    Thread thread = new Thread(task, "holly-fuzz");
    thread.setDaemon(true);
    thread.start();
    long started = System.nanoTime();
    while (true) {
      try {
        task.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        return Optional.empty();
      } catch (ExecutionException e) {
        return Optional.of(violation(Objects.requireNonNull(e.getCause())));
      } catch (TimeoutException e) {
        long used = ManagementFactory.getThreadMXBean().getThreadCpuTime(id(thread));
        if (used > patience.toNanos()
            || System.nanoTime() - started > WALL_TIME_FACTOR * patience.toNanos()) {
          String place = place(thread.getStackTrace());
          end(thread);
          return Optional.of(new Violation("hang", "the parse does not end" + place));
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the fuzzer was interrupted");
      }
    }
  }

  private static Violation violation(Throwable thrown) {
    return thrown instanceof Violation violation
        ? violation
        : new Violation("total", thrown + place(thrown.getStackTrace()));
  }

  private static String place(StackTraceElement[] stack) {
    return Stream.of(stack)
        .filter(
            frame -> !frame.getClassName().matches("(java|jdk|dev\\.holly\\.(syntax|parser))\\..*"))
        .findFirst()
        .map(frame -> ", at " + frame)
        .orElse("");
  }

  @SuppressWarnings("deprecation") // Its successor needs JDK 19.
  private static long id(Thread thread) {
    return thread.getId();
  }

  @SuppressWarnings({
    "deprecation",
    "removal"
  }) // Nothing else ends a loop, and a parse shares no state.
  private void end(Thread thread) {
    try {
      thread.stop();
    } catch (UnsupportedOperationException | NoSuchMethodError e) {
      abandoned++;
    }
  }
}
