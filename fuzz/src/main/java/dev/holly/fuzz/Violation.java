package dev.holly.fuzz;

/** A failed check. Its name is what shrinking must preserve. */
final class Violation extends AssertionError {
  private static final long serialVersionUID = 1;

  final String check;

  Violation(String check, String message) {
    super(message);
    this.check = check;
  }

  static void require(boolean condition, String check, String message) {
    if (!condition) {
      throw new Violation(check, message);
    }
  }
}
