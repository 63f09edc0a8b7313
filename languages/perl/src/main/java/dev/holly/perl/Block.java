package dev.holly.perl;

import dev.holly.syntax.SyntaxNode;
import java.util.List;

/** A block or a whole document. As an expression, it is the first argument of the likes of map. */
public record Block(SyntaxNode syntax) implements Statement, Expression {
  /** Returns the statements. */
  public List<Statement> statements() {
    return Views.statements(syntax);
  }
}
