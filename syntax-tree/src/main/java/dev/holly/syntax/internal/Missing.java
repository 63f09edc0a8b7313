package dev.holly.syntax.internal;

import dev.holly.syntax.SyntaxKind;

/** An empty stand-in for a token or node that the grammar needed, with the report that says so. */
public final class Missing extends Token {
  private final Report report;

  public Missing(SyntaxKind kind, Report report) {
    super(kind, "", 0, HAS_REPORT | HAS_ERROR);
    this.report = report;
  }

  @Override
  Report report() {
    return report;
  }
}
