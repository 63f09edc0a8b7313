package dev.holly.syntax;

/** The kinds that can occur in a tree of any language. */
public enum StandardKind implements SyntaxKind {
  /** A node that holds tokens which fit nowhere. */
  SKIPPED(Category.NODE),
  /** A token of text that was never lexed, such as what lies past the nesting limit. */
  UNPARSED(Category.OTHER);

  private final Category category;

  StandardKind(Category category) {
    this.category = category;
  }

  @Override
  public Category category() {
    return category;
  }
}
