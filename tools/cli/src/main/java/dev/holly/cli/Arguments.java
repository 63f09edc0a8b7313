package dev.holly.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Reads a command line, and runs the command that it names or prints the help. */
final class Arguments {
  private static final List<String> COMMANDS =
      List.of(
          "check", "parse", "outline", "convert", "search", "rewrite", "fuzz", "lsp", "languages");

  private Arguments() {}

  static int run(Terminal terminal, String... args) throws IOException {
    CommandLine line =
        commandLine(
            terminal, args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
    CommandLine.ParseResult parsed;
    try {
      parsed = line.parseArgs(args);
    } catch (CommandLine.ParameterException e) {
      throw new Failure(
          e.getMessage()
              + " (see `"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help`)");
    }
    if (CommandLine.printHelpIfRequested(parsed)) {
      line.getOut().flush();
      return Status.DONE;
    }
    if (!parsed.hasSubcommand()) {
      throw new Failure("name a command: " + String.join(", ", COMMANDS) + " (see `holly --help`)");
    }
    return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run();
  }

  /** Reading a command's annotations is slow, so only those that may be needed are named. */
  private static CommandLine commandLine(Terminal terminal, List<String> names) {
    CommandSpec root = CommandSpec.create().name("holly").mixinStandardHelpOptions(true);
    root.version(
        "holly "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    root.usageMessage()
        .description(
            "Checks, converts, searches and rewrites source files with Holly's lossless syntax trees.");
    CommandLine line = new CommandLine(root);
    for (String name : names) {
      Subcommand command = command(name, terminal);
      // Code may start with a minus sign.
      line.addSubcommand(
          name,
          new CommandLine(command)
              .setUnmatchedOptionsArePositionalParams(command instanceof PatternCommand));
    }
    line.setCaseInsensitiveEnumValuesAllowed(true);
    line.setExpandAtFiles(false);
    return line.setOut(
        new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8)));
  }

  private static Subcommand command(String name, Terminal terminal) {
    return switch (name) {
      case "check" -> new CheckCommand(terminal);
      case "parse" -> new ParseCommand(terminal);
      case "outline" -> new OutlineCommand(terminal);
      case "convert" -> new ConvertCommand(terminal);
      case "search" -> new SearchCommand(terminal);
      case "rewrite" -> new RewriteCommand(terminal);
      case "fuzz" -> new FuzzCommand(terminal);
      case "lsp" -> new LspCommand(terminal);
      case "languages" -> new LanguagesCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
