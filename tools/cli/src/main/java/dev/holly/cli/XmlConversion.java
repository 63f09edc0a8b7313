package dev.holly.cli;

import dev.holly.ixml.Ixml;
import dev.holly.ixml.IxmlException;
import dev.holly.ixml.IxmlLanguage;
import dev.holly.parser.Language;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SourceText;
import java.io.IOException;
import java.util.List;

/** A file to the XML that its grammar gives it, or a grammar to its XML form. */
final class XmlConversion implements Conversion {
  @Override
  public boolean accepts(Language language) {
    return language instanceof Ixml || language instanceof IxmlLanguage;
  }

  @Override
  public String accepted() {
    return "an .ixml file, or any file with --grammar";
  }

  @Override
  public int convert(Source source, Output out) throws IOException {
    String text = source.file().text();
    try {
      if (!(source.language() instanceof Ixml grammar)) {
        out.print(Ixml.grammarToXml(text) + "\n");
        return Status.DONE;
      }
      Ixml.Result result = grammar.convert(text);
      out.print(result.xml());
      out.print("\n");
      // Only a tree has the places of all the problems, and clean text is spared building one.
      if (!result.matched() || result.ambiguous()) {
        report(source, source.document().diagnostics(), out);
      }
      return result.matched() ? Status.DONE : Status.FAULT;
    } catch (IxmlException e) {
      if (e.diagnostics().isEmpty() && !e.code().startsWith("D")) {
        throw e;
      } else if (e.diagnostics().isEmpty()) {
        out.complain(source.name() + ": " + e.getMessage());
      }
      report(source, e.diagnostics(), out);
      return Status.FAULT;
    }
  }

  private static void report(Source source, List<Diagnostic> diagnostics, Output out)
      throws IOException {
    SourceText text = SourceText.of(source.file().text());
    for (Diagnostic diagnostic : diagnostics) {
      out.printError(new DiagnosticText(false).render(source.name(), text, diagnostic));
    }
  }
}
