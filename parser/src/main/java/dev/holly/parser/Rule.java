package dev.holly.parser;

/** A production: consumes tokens and builds nodes. */
@FunctionalInterface
public interface Rule {
  /** Parses at the parser's position. */
  void parse(Parser p);
}
