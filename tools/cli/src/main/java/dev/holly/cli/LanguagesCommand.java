package dev.holly.cli;

import dev.holly.parser.Language;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "List the languages, with their file extensions.")
final class LanguagesCommand extends Subcommand {
  @Mixin LanguageOptions options = new LanguageOptions();

  LanguagesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run() throws IOException {
    for (Language language : options.load().all()) {
      String extensions =
          language.extensions().stream()
              .map(extension -> "." + extension)
              .collect(Collectors.joining(" "));
      terminal.print(String.format(Locale.ROOT, "%-10s %s", language.name(), extensions) + "\n");
    }
    return Status.DONE;
  }
}
