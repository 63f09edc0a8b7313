package dev.holly.cli;

import java.io.IOException;
import picocli.CommandLine.Option;

/** One of the commands of {@code holly}. */
abstract class Subcommand {
  final Terminal terminal;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  Subcommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs the command and returns its {@link Status}. */
  abstract int run() throws IOException;
}
