package dev.holly.cli;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.Diagnostic;
import java.io.IOException;

/** One target of {@code holly convert}. */
interface Conversion {
  /** Returns whether files of a language can be converted. */
  boolean accepts(Language language);

  /** Returns the words for what it accepts, such as "Elixir". */
  String accepted();

  /** Converts one file and returns its {@link Status}. Several threads call this at once. */
  int convert(Source source, Output out) throws IOException;

  /** Lets a target that prints a line for every file print one for a file that failed. */
  default void failed(String name, String reason, Output out) throws IOException {}

  /** Shows a file's errors on standard error, and returns the status that they mean. */
  static int reportErrors(Source source, Output out) throws IOException {
    Document document = source.document();
    int status = Status.DONE;
    for (Diagnostic diagnostic : document.diagnostics()) {
      if (diagnostic.isError()) {
        out.printError(
            new DiagnosticText(false).render(source.name(), document.text(), diagnostic));
        status = Math.max(status, CheckCommand.statusOf(diagnostic));
      }
    }
    return status;
  }
}
