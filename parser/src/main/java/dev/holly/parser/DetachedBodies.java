package dev.holly.parser;

import dev.holly.syntax.SyntaxNode;
import java.util.Optional;

/**
 * A {@linkplain Language#capability capability} of a language with heredocs whose body is trivia
 * after the opener's line. Tools use it to keep the two together.
 */
public interface DetachedBodies {
  /** Returns the body of a token, if it opens one. */
  Optional<SyntaxNode> bodyOf(SyntaxNode token);

  /** Returns whether a node is a body, which is whole lines. */
  boolean isBody(SyntaxNode node);
}
