package dev.holly.fuzz;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.TextEdit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Chains random edits over a text, and compares each version with a fresh parse. */
public final class EditChain {
  /** With more edits outstanding than this, a file is mostly debris and tests little. */
  private static final int MAX_OUTSTANDING = 6;

  private EditChain() {}

  /**
   * Runs a chain. About half of its steps undo an earlier one, so that it keeps passing between
   * valid and broken text.
   *
   * @throws AssertionError at the first broken promise, with the seed and the step
   */
  public static void run(
      Language language, String start, List<String> fragments, long seed, int steps) {
    RandomEdits edits = new RandomEdits(seed, fragments);
    Random choices = new Random(~seed);
    Deque<List<TextEdit>> undo = new ArrayDeque<>();
    String text = start;
    Document document = Document.parse(language, text);
    Promises.checkLossless(document, text);
    for (int step = 0; step < steps; step++) {
      boolean back = choices.nextInt(MAX_OUTSTANDING) < undo.size();
      List<TextEdit> batch = back ? undo.pop() : edits.next(text);
      List<TextEdit> inverse = new ArrayList<>();
      text = apply(text, batch, inverse);
      if (!back) {
        undo.push(inverse);
      }
      try {
        document = document.edit(batch);
        Promises.checkLossless(document, text);
        Promises.checkExact(document);
      } catch (AssertionError | RuntimeException | StackOverflowError e) {
        throw new AssertionError("seed " + seed + ", step " + step + ", " + batch + ": " + e, e);
      }
    }
  }

  /** Returns a text after a sorted batch, and adds the edits that undo that. */
  static String apply(String text, List<TextEdit> batch, List<TextEdit> inverse) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : batch) {
      out.append(text, copied, edit.start());
      inverse.add(
          TextEdit.replace(
              out.length(),
              out.length() + edit.text().length(),
              text.substring(edit.start(), edit.end())));
      out.append(edit.text());
      copied = edit.end();
    }
    return out.append(text, copied, text.length()).toString();
  }
}
