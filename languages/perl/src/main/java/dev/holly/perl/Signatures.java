package dev.holly.perl;

import static dev.holly.perl.PerlKind.ASSIGN;
import static dev.holly.perl.PerlKind.COMMA;
import static dev.holly.perl.PerlKind.COMPOUND_ASSIGN;
import static dev.holly.perl.PerlKind.L_BRACE;
import static dev.holly.perl.PerlKind.PARAMETER;
import static dev.holly.perl.PerlKind.R_PAREN;
import static dev.holly.perl.PerlKind.SCALAR;
import static dev.holly.perl.PerlKind.SEMICOLON;
import static dev.holly.perl.PerlKind.SIGNATURE;
import static dev.holly.perl.PerlKind.SUB;

import dev.holly.parser.KindSet;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.SeparatedList;
import dev.holly.syntax.SyntaxKind;
import org.jspecify.annotations.Nullable;

/** Parses the parameters of a sub. */
enum Signatures implements SeparatedList {
  PARAMETERS;

  // The phases, after 0 for required parameters.
  private static final int AFTER_OPTIONAL = 1;
  private static final int AFTER_SLURPY = 2;

  private static final KindSet CLOSERS = KindSet.of(R_PAREN);
  private static final KindSet PAST_SIGNATURE = KindSet.of(L_BRACE, SEMICOLON, SUB);

  static void signature(Parser p) {
    Marker signature = p.mark();
    p.bump();
    p.list(PARAMETERS);
    p.expectCloser(R_PAREN, signature);
    signature.done(SIGNATURE);
  }

  @Override
  public KindSet closers() {
    return CLOSERS;
  }

  @Override
  public SyntaxKind separator() {
    return COMMA;
  }

  @Override
  public boolean atItem(Parser p) {
    p.hint(Hints.PARAMETER_NAME);
    return p.at(Terms.VARIABLES);
  }

  @Override
  public int item(Parser p, int phase) {
    Marker parameter = p.mark();
    boolean slurpy = !p.at(SCALAR);
    Declarations.variable(p);
    p.hint(Hints.OPERATOR);
    boolean optional = p.at(ASSIGN) || p.at(COMPOUND_ASSIGN);
    if (optional) {
      p.bump();
      if (Expressions.atStart(p)) {
        Expressions.item(p);
      }
    }
    parameter.done(PARAMETER);
    String complaint = complaint(phase, slurpy, optional);
    if (complaint != null && !parameter.hasError()) {
      // Only a warning: without the feature this is a malformed prototype, which perl compiles.
      parameter.error(Problem.warning("invalid-signature", complaint));
    }
    return Math.max(phase, slurpy ? AFTER_SLURPY : optional ? AFTER_OPTIONAL : 0);
  }

  private static @Nullable String complaint(int phase, boolean slurpy, boolean optional) {
    if (phase == AFTER_SLURPY) {
      return "no parameter can follow an array or a hash";
    } else if (slurpy) {
      return optional ? "an array or hash parameter cannot have a default" : null;
    }
    return phase == AFTER_OPTIONAL && !optional
        ? "a required parameter cannot follow an optional one"
        : null;
  }

  @Override
  public void bumpSeparator(Parser p) {
    do {
      p.bump();
    } while (p.at(COMMA));
  }

  @Override
  public boolean allowsTrailingSeparator(int phase) {
    return true;
  }

  @Override
  public boolean givesUp(Parser p) {
    return p.at(PAST_SIGNATURE) || p.atAwaited();
  }

  @Override
  public String expected() {
    return "a parameter";
  }
}
