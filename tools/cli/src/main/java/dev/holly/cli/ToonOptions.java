package dev.holly.cli;

import dev.holly.toon.jackson.Delimiter;
import dev.holly.toon.jackson.ToonFactory;
import dev.holly.toon.jackson.ToonReadFeature;
import dev.holly.toon.jackson.ToonWriteFeature;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The options of {@code holly convert} that concern TOON. */
final class ToonOptions {

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma (default), tab or pipe, in TOON that is written.")
  String delimiter = "comma";

  @Option(
      names = "--no-strict",
      description =
          "Let wrong lengths, duplicate keys, uneven indentation and blank lines pass in TOON.")
  boolean lenient;

  ToonFactory.Builder factory(int indent) {
    Delimiter chosen =
        switch (delimiter.toLowerCase(Locale.ROOT)) {
          case "comma", "," -> Delimiter.COMMA;
          case "tab", "\t" -> Delimiter.TAB;
          case "pipe", "|" -> Delimiter.PIPE;
          default -> throw new Failure("--delimiter must be comma, tab or pipe");
        };

    return ToonFactory.builder()
        .indentSize(indent)
        .delimiter(chosen)
        .configure(ToonReadFeature.STRICT, !lenient)
        .enable(ToonWriteFeature.FINAL_NEWLINE);
  }
}
