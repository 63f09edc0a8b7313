package dev.holly.syntax.internal;

import dev.holly.syntax.Severity;

/** A hidden, empty child that carries a report, so that other nodes need no field for one. */
public final class Note extends Green {
  private final Report report;

  public Note(Report report) {
    super(HiddenKind.HIDDEN, HAS_REPORT | (report.severity() == Severity.ERROR ? HAS_ERROR : 0));
    this.report = report;
  }

  @Override
  Report report() {
    return report;
  }
}
