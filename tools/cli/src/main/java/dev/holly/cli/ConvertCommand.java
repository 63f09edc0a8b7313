package dev.holly.cli;

import dev.holly.parser.Language;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Convert files to another form.")
final class ConvertCommand extends FileCommand {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORM",
      description =
          "quoted or quoted-json (from Elixir), json (from TOON), toon (from JSON),"
              + " xml (with --grammar, or from an .ixml file).")
  String target = "";

  @Mixin ToonOptions toon = new ToonOptions();

  ConvertCommand(Terminal terminal) {
    super(terminal);
  }

  private Conversion conversion() {
    return switch (target.toLowerCase(Locale.ROOT)) {
      case "quoted" -> new QuotedConversion(false);
      case "quoted-json" -> new QuotedConversion(true);
      case "json" -> new ToonConversion(true, toon, options);
      case "toon" -> new ToonConversion(false, toon, options);
      case "xml" -> new XmlConversion();
      default -> throw new Failure("unknown form `" + target + "` (see `holly convert --help`)");
    };
  }

  @Override
  void start(List<Input> inputs, Function<Input, Optional<Language>> languageOf) {
    conversion();
  }

  @Override
  boolean handles(Language language) {
    return conversion().accepts(language);
  }

  @Override
  int process(Source source, Output out) throws IOException {
    Conversion conversion = conversion();
    if (!conversion.accepts(source.language())) {
      throw new Failure(
          "--to "
              + target
              + " converts "
              + conversion.accepted()
              + ", not "
              + source.language().name());
    }
    return conversion.convert(source, out);
  }

  @Override
  void failed(String name, String reason, Output out) throws IOException {
    conversion().failed(name, reason, out);
  }
}
