package dev.holly.refactor;

import dev.holly.incremental.Document;
import dev.holly.syntax.SyntaxNode;
import java.util.List;

/** A fragment as something to insert. */
record NewCode(Filling filling, Document document) implements Insertion.Code {
  @Override
  public Document source() {
    return filling.snippet().document();
  }

  @Override
  public List<SyntaxNode> comments(boolean after) {
    return filling.snippet().outerComments(after);
  }

  @Override
  public void write(Splice splice) {
    filling.write(splice, document, null, true);
  }

  @Override
  public boolean isShapeOf(List<SyntaxNode> items) {
    return filling.isShapeOf(items);
  }

  @Override
  public boolean mayNeedTerminator() {
    return filling.snippet().lacksTerminator();
  }
}
