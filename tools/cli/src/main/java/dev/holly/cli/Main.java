package dev.holly.cli;

import dev.holly.refactor.PatternException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ServiceConfigurationError;

/** The {@code holly} command. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    System.exit(run(new Terminal(System.in, out, err, Terminal.isInteractive()), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      Subcommand plain = CheckCommand.ifPlain(terminal, args);
      int status = plain != null ? plain.run() : Arguments.run(terminal, args);
      terminal.out().flush();
      return status;
    } catch (PatternException e) {
      terminal.printError("holly: " + e.getMessage() + "\n");
    } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError e) {
      terminal.complain(Failure.describe(e));
    }
    return Status.TROUBLE;
  }
}
