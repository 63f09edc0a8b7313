package dev.holly.perl;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Programs;
import dev.holly.parser.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the scripts of conformance/perl. */
final class Oracle {
  static final Language PERL = new PerlLanguage();

  private Oracle() {}

  static String read(Path file) throws IOException {
    return Corpus.read(file, PERL);
  }

  static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  /** Returns a script's answer to each line. */
  static List<String> ask(String script, List<String> lines) throws Exception {
    return Programs.ask(List.of("perl", Programs.script("conformance/perl/" + script)), lines);
  }
}
