package dev.holly.cli;

import dev.holly.refactor.PatternException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code holly} command. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of("check", "parse", "outline", "convert", "search", "rewrite", "lsp", "languages");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    System.exit(run(new Terminal(System.in, out, err, Terminal.isInteractive()), args));
  }

  static int run(Terminal terminal, String... args) {
    CommandSpec root = CommandSpec.create().name("holly").mixinStandardHelpOptions(true);
    root.version(
        "holly "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    root.usageMessage()
        .description(
            "Checks, converts, searches and rewrites source files with Holly's lossless syntax trees.");
    CommandLine line = new CommandLine(root);
    // Reading a command's annotations takes longer than checking a file, so read only the one in
    // use.
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      Subcommand command = command(name, terminal);
      // Code may start with a minus sign.
      line.addSubcommand(
          name,
          new CommandLine(command)
              .setUnmatchedOptionsArePositionalParams(command instanceof PatternCommand));
    }
    line.setCaseInsensitiveEnumValuesAllowed(true);
    line.setExpandAtFiles(false);
    line.setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8)));
    try {
      int status = execute(line, line.parseArgs(args));
      line.getOut().flush();
      return status;
    } catch (CommandLine.ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.complain(e.getMessage() + " (see `" + command + " --help`)");
    } catch (PatternException e) {
      terminal.printError("holly: " + e.getMessage() + "\n");
    } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError e) {
      terminal.complain(Failure.describe(e));
    }
    return Status.TROUBLE;
  }

  private static int execute(CommandLine line, CommandLine.ParseResult parsed) throws IOException {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Status.DONE;
    }
    if (!parsed.hasSubcommand()) {
      throw new CommandLine.ParameterException(
          line, "name a command: " + String.join(", ", COMMANDS));
    }
    return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run();
  }

  private static Subcommand command(String name, Terminal terminal) {
    return switch (name) {
      case "check" -> new CheckCommand(terminal);
      case "parse" -> new ParseCommand(terminal);
      case "outline" -> new OutlineCommand(terminal);
      case "convert" -> new ConvertCommand(terminal);
      case "search" -> new SearchCommand(terminal);
      case "rewrite" -> new RewriteCommand(terminal);
      case "lsp" -> new LspCommand(terminal);
      case "languages" -> new LanguagesCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
