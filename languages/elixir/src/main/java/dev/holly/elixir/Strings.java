package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.parser.Lexer;
import dev.holly.parser.ListRule;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.Span;
import dev.holly.syntax.GreenNode;

/** The text and interpolations between quotes of any sort. */
record Strings(Quote quote, int margin) implements ListRule {
  // The phase is a set of these.
  private static final int INTERPOLATED = 1;
  private static final int SEVERAL_LINES = 2;
  private static final int RAW_BYTES = 4;

  /** A string, charlist, heredoc, sigil, quoted atom or quoted key. */
  static int quoted(Parser p) {
    return parse(p, Quote.of(p.nextText())) == QUOTED_KEY ? Traits.KEY : Traits.OPERAND;
  }

  /** The name in {@code a."b c"}. */
  static void name(Parser p) {
    Quote quote = Quote.of(p.nextText());
    if (quote.kind() == SIGIL || quote.kind() == QUOTED_ATOM) {
      p.error(Problem.error("missing-syntax", "expected a name after `.`"));
      parse(p, quote);
    } else {
      parse(p, new Quote(QUOTED_NAME, quote.closer(), false, true));
    }
  }

  private static ElixirKind parse(Parser p, Quote quote) {
    Marker start = p.mark();
    Span opener = p.nextSpan();
    String openerText = p.nextText();
    int margin = p.indent();
    p.bump(QUOTE_START);
    Lexer outer = p.mode(quote);
    int phase = p.list(new Strings(quote, margin)).phase();
    ElixirKind kind = quote.kind();
    if (p.at(QUOTE_END)) {
      kind = p.nextText().endsWith(":") ? QUOTED_KEY : kind;
      p.bump();
    } else {
      String shown = openerText.strip();
      String closer =
          quote.heredoc() && !p.startsLine() ? "\n" + quote.terminator() : quote.terminator();
      p.missing(QUOTE_END, Problem.unclosed(opener.slice(0, shown.length()), shown, closer));
    }
    p.mode(outer);
    GreenNode node = start.done(kind);
    if (isChecked(kind) && !node.hasError()) {
      checkValue(start, node, phase);
    }
    return kind;
  }

  private static boolean isChecked(ElixirKind kind) {
    return kind != STRING && kind != SIGIL;
  }

  /**
   * Atoms and charlists are made while parsing, so their text must be UTF-8, and an atom's short.
   */
  private static void checkValue(Marker start, GreenNode node, int phase) {
    boolean atom = node.kind() != CHARLIST;
    if ((phase & INTERPOLATED) != 0) {
      if (node.kind() == QUOTED_NAME) {
        start.error(Problem.error("invalid-name", "a function's name cannot be interpolated"));
      }
    } else if (atom || (phase & RAW_BYTES) != 0) {
      StringBuilder raw = new StringBuilder();
      node.children().stream()
          .filter(child -> child.kind() == TEXT)
          .forEach(child -> raw.append(child.text()));
      byte[] value = QuotedText.decode(raw.toString());
      if (!QuotedText.isUtf8(value)) {
        start.error(Problem.error("invalid-escape", "an atom or charlist must be valid UTF-8"));
      } else if (atom && value.length > Names.MAX_ATOM) {
        start.error(Names.tooLong());
      }
    }
  }

  @Override
  public int element(Parser p, int phase) {
    if (p.at(L_INTERPOLATION)) {
      if (!interpolation(p)) {
        return DONE;
      }
      return quote.heredoc() && !isChecked(quote.kind()) ? phase : phase | INTERPOLATED;
    }
    int seen = atLineBreak(p) ? SEVERAL_LINES : 0;
    seen |= quote.kind() == CHARLIST && p.nextText().contains("\\x") ? RAW_BYTES : 0;
    p.bump(TEXT);
    return phase | seen;
  }

  /** <code>#{a}</code>. Returns whether the text goes on after it. */
  private boolean interpolation(Parser p) {
    Marker interpolation = p.mark();
    int indent = p.indent();
    p.bump(L_INTERPOLATION);
    p.mode(CodeLexer.CODE);
    p.list(new Body(Body.Place.INTERPOLATION, indent, false));
    // Read again as text, a comment could open one interpolation after another, each to its end.
    boolean goesOn = p.expectCloser(R_BRACE, interpolation) || p.triviaBefore(COMMENT).isEmpty();
    p.mode(quote);
    interpolation.done(INTERPOLATION);
    return goesOn;
  }

  private boolean atLineBreak(Parser p) {
    return !quote.heredoc() && (p.nextText().startsWith("\n") || p.nextText().startsWith("\r\n"));
  }

  @Override
  public boolean atEnd(Parser p, int phase) {
    if (p.at(QUOTE_END)) {
      return true;
    }
    return quote.heredoc()
        ? Layout.leavesHeredoc(p, quote, margin)
        : (phase & SEVERAL_LINES) == 0 && atLineBreak(p) && Layout.endsWithLine(p, quote, margin);
  }

  @Override
  public int grain() {
    return 1024;
  }
}
