package dev.holly.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.ServiceConfigurationError;

/** Something that the user can put right, with a message that says what. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  Failure(String message) {
    super(message, null, false, false);
  }

  /** Returns one line for any exception, since users never see a stack trace. */
  static String describe(Throwable e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    } else if (e instanceof OutOfMemoryError) {
      return "out of memory; give Java more with HOLLY_JAVA_OPTS=-Xmx8g";
    } else if (e instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    }
    boolean expected =
        e instanceof Failure
            || e instanceof IOException
            || e instanceof IllegalArgumentException
            || e instanceof ServiceConfigurationError;
    return expected && e.getMessage() != null ? e.getMessage() : "internal error: " + e;
  }
}
