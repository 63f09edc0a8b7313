package dev.holly.parser;

import dev.holly.parser.internal.Driver;
import dev.holly.parser.internal.FirstPass;
import dev.holly.parser.internal.ParseResult;
import dev.holly.parser.internal.Reuse;
import dev.holly.parser.internal.Work;
import dev.holly.parser.internal.tree.TokenCache;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.internal.DiagnosticCollector;
import dev.holly.syntax.internal.Green;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lexer and the rule for a whole text, or an {@link Engine}. None may have mutable fields. */
public final class Grammar {
  static {
    Driver.Access.grant(grammar -> grammar.driver);
  }

  private final SyntaxKind rootKind;
  private final Driver driver;

  private Grammar(SyntaxKind rootKind, Driver driver) {
    this.rootKind = rootKind;
    this.driver = driver;
  }

  /**
   * Returns a grammar.
   *
   * @param rootKind the kind of the node around everything
   * @param lexer the mode that lexing starts in
   * @param rule parses the root's children; what it leaves over is kept as skipped text
   */
  public static Grammar of(SyntaxKind rootKind, Lexer lexer, Rule rule) {
    return new Grammar(
        rootKind, new Descent(rootKind, lexer, rule, new TokenCache(), new LoneSpaces(lexer)));
  }

  /** Returns a grammar whose engine parses the root's children. */
  public static Grammar of(SyntaxKind rootKind, Engine engine) {
    Objects.requireNonNull(rootKind);
    Objects.requireNonNull(engine);
    TokenCache interned = new TokenCache();
    return new Grammar(
        rootKind,
        (text, options, reuse) -> {
          Work work = new Work();
          Green root =
              new Assembler(engine, interned, text, options, reuse, work).parseAll(rootKind);
          return new ParseResult(root, null, false, work);
        });
  }

  SyntaxKind rootKind() {
    return rootKind;
  }

  /** Parses a text once. For diagnostics and edits, use {@code Document}. */
  public SyntaxNode parse(String text) {
    return SyntaxNode.root(driver.parse(SourceText.of(text), ParseOptions.defaults(), null).root());
  }

  /**
   * Parses strictly and, if that leaves an error where repairs could matter, again with repairs on.
   * Blocks choose for each statement. Without any, the tree with fewer errors wins, and the
   * repaired one on a tie.
   */
  private record Descent(
      SyntaxKind rootKind, Lexer lexer, Rule rule, TokenCache interned, LoneSpaces spaces)
      implements Driver {
    Descent {
      Objects.requireNonNull(rootKind);
      Objects.requireNonNull(lexer);
      Objects.requireNonNull(rule);
    }

    @Override
    public ParseResult parse(SourceText text, ParseOptions options, @Nullable Reuse reuse) {
      ParseResult result = onEnoughStack(text, options, reuse);
      // A reparse counts problems a chunk at a time, so it could pass the limit at another place
      // than a fresh parse does. Only far below the limit is it sure that neither gets there.
      boolean nearLimit = reuse != null && result.work().problems > options.maxProblems() / 4;
      return nearLimit ? onEnoughStack(text, options, null) : result;
    }

    private ParseResult onEnoughStack(
        SourceText text, ParseOptions options, @Nullable Reuse reuse) {
      try {
        return bothPasses(text, options, reuse);
      } catch (DeepStack.Needed e) {
        return DeepStack.parse(options, deep -> bothPasses(text, deep, reuse));
      }
    }

    private ParseResult bothPasses(SourceText text, ParseOptions options, @Nullable Reuse reuse) {
      Work work = new Work();
      if (reuse != null) {
        reuse.handOverRecent(work);
      }
      Parser parser = new Parser(text, lexer, interned, spaces, options, false, reuse, work);
      Green strict = parser.parseAll(rootKind, lexer, rule);
      boolean hasBlocks = parser.footprint.has(Footprint.HAS_BLOCK);
      // What hit the nesting limit is never reused, so each level's repair would parse it again.
      boolean tooDeep = hasBlocks && parser.footprint.deepest > Footprint.MAX_DEPTH;
      if (!strict.hasError()
          || tooDeep
          || parser.hasTooManyProblems()
          || !hasBlocks && !parser.footprint.has(Footprint.READ_REPAIRING)) {
        return new ParseResult(strict, null, false, work);
      }
      Parser second =
          new Parser(
              text,
              lexer,
              interned,
              spaces,
              options,
              true,
              new FirstPass(strict, reuse, work),
              work);
      Green repaired = second.parseAll(rootKind, lexer, rule);
      boolean better =
          repaired.hasError()
              && !second.hasTooManyProblems()
              && (hasBlocks || errors(repaired, options) <= errors(strict, options));
      return better
          ? new ParseResult(repaired, strict, true, work)
          : new ParseResult(strict, repaired, false, work);
    }
  }

  private static int errors(Green root, ParseOptions options) {
    return DiagnosticCollector.countErrors(root.slots(), options.maxDiagnostics());
  }
}
