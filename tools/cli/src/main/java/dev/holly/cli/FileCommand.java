package dev.holly.cli;

import dev.holly.files.FileLanguages;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.refactor.PatternException;
import dev.holly.syntax.Escapes;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that does the same to each of many files. One bad file never stops the others. */
abstract class FileCommand extends Subcommand {

  @Parameters(
      index = "0..*",
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Mixin InputOptions options = new InputOptions();
  @Mixin FolderOptions folders = new FolderOptions();

  FileCommand(Terminal terminal) {
    super(terminal);
  }

  /** Works on one file and returns its {@link Status}. Several threads call this at once. */
  abstract int process(Source source, Output out) throws IOException;

  /** Returns whether files of a language that are found in a folder are worked on. */
  boolean handles(Language language) {
    return true;
  }

  /** Lets a command that prints a line for every file print one for a file that failed. */
  void failed(String name, String reason, Output out) throws IOException {}

  /** Returns whether files must be taken one at a time, with no progress shown. */
  boolean talksToUser() {
    return false;
  }

  /** Called first, for a command with other arguments than paths. */
  void readArguments() {}

  /** Called before the first file, with the languages that the files have. */
  void start(List<Input> inputs, Function<Input, Optional<Language>> languageOf)
      throws IOException {}

  /** Called after the last file. Returns the status of the run. */
  int finish(int status) throws IOException {
    return status;
  }

  @Override
  final int run() throws IOException {
    readArguments();
    Languages known = options.languages.load();
    Optional<Language> chosen = options.chosen(known);
    int depth = options.parseOptions().maxDepth();
    options.maxBytes();
    List<Input> inputs = FileFinder.find(paths, folders, file -> wanted(file, known, chosen));
    start(inputs, input -> languageOnDisk(input, known, chosen));
    if (inputs.isEmpty() && !paths.isEmpty()) {
      terminal.complain("no source files found in " + String.join(", ", paths));
    }
    return finish(
        new Workers(terminal, inputs, depth, talksToUser())
            .run((input, out) -> attempt(input, known, chosen, out)));
  }

  private boolean wanted(Path file, Languages known, Optional<Language> chosen) {
    if (chosen.isPresent()) {
      return chosen.get().extensions().isEmpty()
          || FileLanguages.detect(file, Languages.of(List.of(chosen.get()))).isPresent();
    }
    return FileLanguages.detect(file, known).filter(this::handles).isPresent();
  }

  /** Returns the language as far as it can be told without reading from a pipe. */
  private Optional<Language> languageOnDisk(
      Input input, Languages known, Optional<Language> chosen) {
    Path path = input.path();
    if (path == null) {
      return chosen;
    } else if (chosen.isEmpty()) {
      return FileLanguages.detect(path, known);
    }
    // In a folder, --language json finds tsconfig.json too, which still may have comments.
    return input.inFolder() && options.language != null
        ? Optional.of(FileLanguages.refine(chosen.get(), path.toAbsolutePath().toString(), known))
        : chosen;
  }

  private int attempt(Input input, Languages known, Optional<Language> chosen, Output out)
      throws IOException {
    try (InputStream in = open(input)) {
      Optional<Language> language = languageOnDisk(input, known, chosen);
      if (language.isEmpty()) {
        language = known.forScript(Source.head(in).text());
      }
      if (language.isEmpty()) {
        throw new Failure("cannot tell the language; name it with --language");
      }
      return process(new Source(input, in, language.get(), options), out);
    } catch (StandardOutput.ReaderGone e) {
      throw e;
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | LinkageError e) {
      String reason = Failure.describe(e);
      if (e instanceof PatternException) {
        // Its message has several lines, and is safe for a terminal.
        out.printError("holly: " + Escapes.printable(input.name()) + ": " + reason + "\n");
      } else {
        out.complain(input.name() + ": " + reason);
      }
      failed(input.name(), reason, out);
      return Status.TROUBLE;
    }
  }

  final InputStream open(Input input) throws IOException {
    if (input.trouble() != null) {
      throw new Failure(input.trouble());
    }
    InputStream in = input.path() == null ? terminal.in() : Files.newInputStream(input.path());
    return new BufferedInputStream(
        new FilterInputStream(in) {
          /** Java would ask the file for its position, and a pipe has none. */
          @Override
          public int available() {
            return 0;
          }
        });
  }
}
