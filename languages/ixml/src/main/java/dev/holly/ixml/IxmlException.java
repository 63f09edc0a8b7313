package dev.holly.ixml;

import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.Position;
import dev.holly.syntax.SourceText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A grammar that is not valid, a tree that is not well-formed XML, or a parse past its budget. */
public final class IxmlException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final transient List<Diagnostic> diagnostics;
  private final transient @Nullable Position position;

  IxmlException(String code, String message) {
    super(message + " [" + code + "]");
    this.code = code;
    this.diagnostics = List.of();
    this.position = null;
  }

  IxmlException(List<Diagnostic> errors, SourceText text) {
    this(errors, standardCode(errors.get(0).code()), text.position(errors.get(0).range().start()));
  }

  private IxmlException(List<Diagnostic> errors, String code, Position position) {
    super(
        "line %s, column %s: %s [%s]"
            .formatted(position.line(), position.column(), errors.get(0).message(), code));
    this.code = code;
    this.diagnostics = List.copyOf(errors);
    this.position = position;
  }

  /** The standard has one code for every error in the notation's syntax. */
  private static String standardCode(String code) {
    return code.matches("[SD]\\d\\d") ? code : "S12";
  }

  /**
   * Returns the standard's code, {@code S01} to {@code S12} or {@code D01} to {@code D07}, or for a
   * limit {@code grammar-too-large} or {@code parse-too-costly}.
   */
  public String code() {
    return code;
  }

  /** Returns where the first error is: in the grammar for an S code, in the input for a D code. */
  public Optional<Position> position() {
    return Optional.ofNullable(position);
  }

  /** Returns all the errors that have a place, starting with the one in the message. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
