package dev.holly.parser;

import dev.holly.parser.internal.ParseResult;
import dev.holly.parser.internal.Reuse;
import dev.holly.parser.internal.Work;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.internal.DiagnosticCollector;
import dev.holly.syntax.internal.Green;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lexer and the rule for a whole text. Neither may have mutable fields. */
public final class Grammar {
  private final SyntaxKind rootKind;
  private final Lexer lexer;
  private final Rule rule;

  private Grammar(SyntaxKind rootKind, Lexer lexer, Rule rule) {
    this.rootKind = Objects.requireNonNull(rootKind);
    this.lexer = Objects.requireNonNull(lexer);
    this.rule = Objects.requireNonNull(rule);
  }

  /**
   * Returns a grammar.
   *
   * @param rootKind the kind of the node around everything
   * @param lexer the mode that lexing starts in
   * @param rule parses the root's children; what it leaves over is kept as skipped text
   */
  public static Grammar of(SyntaxKind rootKind, Lexer lexer, Rule rule) {
    return new Grammar(rootKind, lexer, rule);
  }

  /** Parses a text once. For diagnostics and edits, use {@code Document}. */
  public SyntaxNode parse(String text) {
    return SyntaxNode.root(parse(SourceText.of(text), ParseOptions.defaults(), null).root());
  }

  /**
   * Parses strictly and, if that leaves an error where repairs could matter, again with repairs on.
   * The tree with fewer errors wins, and the repaired one on a tie.
   *
   * <p>This is the way in for {@code Document}, and not API.
   */
  public ParseResult parse(SourceText text, ParseOptions options, @Nullable Reuse reuse) {
    try {
      return bothPasses(text, options, reuse);
    } catch (DeepStack.Needed e) {
      return DeepStack.run(options.maxDepth(), () -> bothPasses(text, options, reuse));
    }
  }

  private ParseResult bothPasses(SourceText text, ParseOptions options, @Nullable Reuse reuse) {
    Work work = new Work();
    Parser parser = new Parser(text, lexer, options, false, reuse, work);
    Green strict = parser.parseAll(rootKind, lexer, rule);
    if (!strict.hasError() || !parser.footprint.has(Footprint.READ_REPAIRING)) {
      return new ParseResult(strict, null, work);
    }
    Green repaired =
        new Parser(text, lexer, options, true, reuse, work).parseAll(rootKind, lexer, rule);
    boolean better =
        repaired.hasError() && errors(repaired, text, options) <= errors(strict, text, options);
    return better
        ? new ParseResult(repaired, strict, work)
        : new ParseResult(strict, repaired, work);
  }

  private static int errors(Green root, SourceText text, ParseOptions options) {
    int errors = 0;
    for (Diagnostic diagnostic :
        DiagnosticCollector.collect(root, text, options.maxDiagnostics())) {
      errors += diagnostic.isError() ? 1 : 0;
    }
    return errors;
  }
}
