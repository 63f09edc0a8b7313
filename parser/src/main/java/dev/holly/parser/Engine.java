package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;

/**
 * A parser that is driven by data, such as tables made from a grammar file, and reads characters
 * with no lexer. It has no mutable fields. Unlike a {@link Rule} it sees offsets, so it must itself
 * see to it that each {@link Run} which it records is a pure function of its key and its text.
 */
public interface Engine {
  /** Parses {@link Assembler#text()} and hands all of it over, in order. */
  void parse(Assembler out);

  /** Returns whether two tokens of this kind that touch are one token. */
  boolean joins(SyntaxKind kind);
}
