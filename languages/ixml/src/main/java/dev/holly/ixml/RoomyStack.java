package dev.holly.ixml;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Compiling recurses through a grammar's groups, and 512 levels may not fit the caller's stack. */
final class RoomyStack {
  /** Only the pages that are used cost memory. */
  private static final long BYTES = 32 << 20;

  private RoomyStack() {}

  static <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "holly-ixml", BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
