package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;
import org.jspecify.annotations.Nullable;

/**
 * An entry of an {@link OperatorTable}.
 *
 * @param fixity where it stands and how it groups
 * @param power how tightly it binds; higher is tighter
 * @param node the kind of node that it makes
 * @param rule parses the operator, or null if that is just its token
 */
public record Operator(Fixity fixity, int power, SyntaxKind node, @Nullable Rule rule) {
  /** Where an operator stands, and how it groups with others of its power. */
  public enum Fixity {
    /** {@code -a}. */
    PREFIX,
    /** {@code a - b - c} is {@code (a - b) - c}. */
    LEFT,
    /** {@code a = b = c} is {@code a = (b = c)}. */
    RIGHT,
    /** {@code a == b == c} is an error. */
    NON_ASSOCIATIVE,
    /** {@code a < b < c} is one node with three operands. */
    CHAIN,
    /** {@code a++}, or with a rule {@code a[i]}. */
    POSTFIX
  }
}
