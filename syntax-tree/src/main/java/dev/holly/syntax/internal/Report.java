package dev.holly.syntax.internal;

import dev.holly.syntax.Severity;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic as a green tree stores it. Its offsets count from the element that carries it, and
 * are negative for earlier text.
 *
 * @param message may hold {@link #LINE}, which becomes the line of the related place
 * @param recovery whether it explains a missing or skipped node, and so may echo an earlier error
 */
public record Report(
    String code,
    Severity severity,
    String message,
    int start,
    int end,
    boolean recovery,
    @Nullable Place related,
    @Nullable Repair repair) {
  public static final String LINE = "{line}";

  public Report shifted(int by) {
    return new Report(
        code,
        severity,
        message,
        start + by,
        end + by,
        recovery,
        related == null ? null : new Place(related.message, related.start + by, related.end + by),
        repair == null
            ? null
            : new Repair(repair.title, repair.start + by, repair.end + by, repair.text));
  }

  public record Place(String message, int start, int end) {}

  public record Repair(String title, int start, int end, String text) {}
}
