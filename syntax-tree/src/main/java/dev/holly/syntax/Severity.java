package dev.holly.syntax;

/** How much a {@link Diagnostic} matters. */
public enum Severity {
  /** The text is not valid. */
  ERROR,
  /** The text is valid but suspect. */
  WARNING
}
