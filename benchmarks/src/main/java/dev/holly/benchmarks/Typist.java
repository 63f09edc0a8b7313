package dev.holly.benchmarks;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.TextEdit;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Types a character and takes it back, at the places that tree-sitter-peer picks: four characters
 * into runs of eight or more of {@code [a-z_]}, drawn by the same generator.
 */
final class Typist {
  private final int[] sites;
  private final String typed;
  private Document document;
  private long seed = 1;
  private int pending = -1;

  Typist(Language language, String text, String typed) {
    this.sites =
        Pattern.compile("[a-z_]{8,}")
            .matcher(text)
            .results()
            .mapToInt(match -> match.start() + 4)
            .toArray();
    this.typed = typed;
    this.document = Document.parse(language, text);
  }

  /** Makes one edit and returns the new version's diagnostics. */
  List<Diagnostic> edit() {
    if (pending < 0) {
      seed = seed * 48_271 % Integer.MAX_VALUE;
      pending = sites[(int) (seed % sites.length)];
      document = document.edit(TextEdit.insert(pending, typed));
    } else {
      document = document.edit(TextEdit.delete(pending, pending + typed.length()));
      pending = -1;
    }
    return document.diagnostics();
  }

  Document document() {
    return document;
  }
}
