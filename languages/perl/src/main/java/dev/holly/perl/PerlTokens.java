package dev.holly.perl;

import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TreeCursor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The tokens of Perl source, with a position that moves both ways. Only a parser can tell what
 * {@code /} or {@code <<} is, so the tokens come from a tree, and each still knows its parent. An
 * instance belongs to one thread.
 */
public final class PerlTokens implements Iterable<SyntaxNode> {
  private final List<SyntaxNode> tokens;
  private int position;

  private PerlTokens(List<SyntaxNode> tokens) {
    this.tokens = tokens;
  }

  /** Returns the tokens of a text, which joined are that text. */
  public static PerlTokens of(String source) {
    return of(PerlLanguage.GRAMMAR.parse(source));
  }

  /** Returns the tokens of a tree or a part of one, without the empty ones that recovery made. */
  public static PerlTokens of(SyntaxNode node) {
    return new PerlTokens(node.tokens().filter(token -> token.end() > token.start()).toList());
  }

  /**
   * Returns the same tokens without whitespace, comments, POD, heredoc bodies and the data section,
   * positioned at the start.
   */
  public PerlTokens significant() {
    List<SyntaxNode> kept = new ArrayList<>();
    if (!tokens.isEmpty()) {
      TreeCursor cursor = tokens.get(0).root().cursor();
      boolean more = true;
      for (SyntaxNode token : tokens) {
        while (more && (cursor.end() <= token.start() || !isLeaf(cursor.green()))) {
          more = cursor.end() <= token.start() ? cursor.skip() : cursor.next();
        }
        if (!cursor.green().isTrivia()) {
          kept.add(token);
        }
      }
    }
    return new PerlTokens(List.copyOf(kept));
  }

  private static boolean isLeaf(GreenNode green) {
    return green.isToken() || green.isTrivia();
  }

  /** Returns all the tokens, wherever the position is. */
  public List<SyntaxNode> all() {
    return tokens;
  }

  /** Returns the token after the position, if there is one, and stays. */
  public Optional<SyntaxNode> peek() {
    return position < tokens.size() ? Optional.of(tokens.get(position)) : Optional.empty();
  }

  /** Returns the token after the position, if there is one, and moves past it. */
  public Optional<SyntaxNode> next() {
    return position < tokens.size() ? Optional.of(tokens.get(position++)) : Optional.empty();
  }

  /** Steps back over one token, if there is one, and returns it. */
  public Optional<SyntaxNode> previous() {
    return position > 0 ? Optional.of(tokens.get(--position)) : Optional.empty();
  }

  /** Iterates over all the tokens, and leaves the position alone. */
  @Override
  public Iterator<SyntaxNode> iterator() {
    return tokens.iterator();
  }
}
