package dev.holly.cli;

import dev.holly.lsp.LanguageServer;
import dev.holly.lsp.Workspace;
import dev.holly.parser.Languages;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run the language server, on standard input and output.")
final class LspCommand extends Subcommand {
  @Mixin InputOptions options = new InputOptions();

  /** Some editors pass this to every server. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  LspCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() throws IOException {
    // Whatever a plugin prints must not get into the protocol.
    PrintStream standard = System.out;
    System.setOut(System.err);
    try {
      Languages known = options.languages.load();
      Workspace workspace =
          options
              .chosen(known)
              .map(language -> Workspace.of(language, options.parseOptions()))
              .orElseGet(() -> Workspace.of(known, options.parseOptions()));
      return LanguageServer.serve(workspace, terminal.in(), terminal.out());
    } finally {
      System.setOut(standard);
    }
  }
}
