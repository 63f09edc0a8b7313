package dev.holly.cli;

import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import java.io.BufferedInputStream;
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
      index = "+",
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Mixin InputOptions options = new InputOptions();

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
    List<Input> inputs = FileFinder.find(paths, file -> wanted(file, known, chosen));
    start(
        inputs,
        input ->
            chosen.or(
                () -> Optional.ofNullable(input.path()).flatMap(path -> detect(path, known))));
    if (inputs.isEmpty() && !paths.isEmpty()) {
      terminal.complain("no source files found in " + String.join(", ", paths));
    }
    return finish(
        new Workers(terminal, inputs, depth)
            .run((input, out) -> attempt(input, known, chosen, out)));
  }

  private boolean wanted(Path file, Languages known, Optional<Language> chosen) {
    if (chosen.isPresent()) {
      return chosen.get().extensions().isEmpty()
          || detect(file, Languages.of(List.of(chosen.get()))).isPresent();
    }
    return detect(file, known).filter(this::handles).isPresent();
  }

  private static Optional<Language> detect(Path file, Languages known) {
    Optional<Language> named = known.forFileName(file.toString());
    if (named.isPresent() || !Files.isRegularFile(file)) {
      return named;
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return known.forScript(Source.head(in).text());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private int attempt(Input input, Languages known, Optional<Language> chosen, Output out)
      throws IOException {
    try (InputStream in = open(input)) {
      Language language = chosen.isPresent() ? chosen.get() : languageOf(input, in, known);
      return process(new Source(input, in, language, options), out);
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | LinkageError e) {
      String reason = Failure.describe(e);
      out.complain(input.name() + ": " + reason);
      failed(input.name(), reason, out);
      return Status.TROUBLE;
    }
  }

  private InputStream open(Input input) throws IOException {
    if (input.trouble() != null) {
      throw new Failure(input.trouble());
    }
    return new BufferedInputStream(
        input.path() == null ? terminal.in() : Files.newInputStream(input.path()));
  }

  private static Language languageOf(Input input, InputStream in, Languages known)
      throws IOException {
    Optional<Language> language = known.forFileName(input.name());
    if (language.isEmpty()) {
      language = known.forScript(Source.head(in).text());
    }
    return language.orElseThrow(
        () -> new Failure("cannot tell the language; name it with --language"));
  }
}
