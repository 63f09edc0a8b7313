package dev.holly.cli;

import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.parser.ParseOptions;
import dev.holly.syntax.SourceText;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how files are read and parsed. */
final class InputOptions {
  private static final int MEGABYTE = 1 << 20;

  @Mixin LanguageOptions languages = new LanguageOptions();

  @Option(
      names = {"-l", "--language"},
      paramLabel = "NAME",
      description = "The language, whatever the extension.")
  @Nullable String language;

  @Option(
      names = "--max-size",
      paramLabel = "MB",
      description = "The largest file to parse (default: ${DEFAULT-VALUE}).")
  int maxMegabytes = 256;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "The deepest nesting to parse (default: ${DEFAULT-VALUE}).")
  int maxDepth = ParseOptions.defaults().maxDepth();

  @Option(
      names = "--max-diagnostics",
      paramLabel = "N",
      description = "The most problems to report in a file (default: ${DEFAULT-VALUE}).")
  int maxDiagnostics = ParseOptions.defaults().maxDiagnostics();

  /** Returns the language that the user chose for all files, if any. */
  Optional<Language> chosen(Languages known) {
    Optional<Language> grammar = languages.grammar.language();
    if (grammar.isPresent() && language != null) {
      throw new Failure("give --language or --grammar, not both");
    }
    return grammar.or(() -> Optional.ofNullable(language).map(known::named));
  }

  ParseOptions parseOptions() {
    return ParseOptions.defaults().withMaxDepth(maxDepth).withMaxDiagnostics(maxDiagnostics);
  }

  int maxBytes() {
    int most = SourceText.MAX_LENGTH / MEGABYTE;
    if (maxMegabytes < 1 || maxMegabytes > most) {
      throw new Failure("--max-size must be from 1 to " + most);
    }
    return maxMegabytes * MEGABYTE;
  }
}
