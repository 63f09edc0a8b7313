package dev.holly.fuzz;

import dev.holly.syntax.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes edits like a careless typist's: it types, deletes, pastes and re-indents. */
public final class RandomEdits {
  private static final List<String> COMMON =
      List.of(
          "\n", "\r\n", " ", "  ", "\t", "x", "1", ",", "\"", "'", "\\", "(", ")", "[", "]", "{",
          "}", "#", ":", "é", "😀", "\r");

  private final Random random;
  private final List<String> fragments;

  /**
   * Makes a seeded source of edits.
   *
   * @param fragments texts that matter to the language, such as keywords and heredoc markers
   */
  public RandomEdits(long seed, List<String> fragments) {
    this.random = new Random(seed);
    this.fragments = Stream.concat(fragments.stream(), COMMON.stream()).toList();
  }

  /** Returns one edit of a text or, now and then, a batch of several. */
  public List<TextEdit> next(String text) {
    List<TextEdit> batch = new ArrayList<>();
    int count = random.nextInt(8) == 0 ? 2 + random.nextInt(3) : 1;
    for (int i = 0; i < count; i++) {
      TextEdit edit = one(text);
      if (batch.stream()
          .allMatch(other -> other.end() < edit.start() || edit.end() < other.start())) {
        batch.add(edit);
      }
    }
    batch.sort(Comparator.comparingInt(TextEdit::start));
    return batch;
  }

  private TextEdit one(String text) {
    int start = place(text);
    int near = Math.min(text.length(), start + 1 + random.nextInt(3));
    int far = Math.min(text.length(), start + random.nextInt(200));
    int lineStart = text.lastIndexOf('\n', start - 1) + 1;
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> TextEdit.delete(start, near);
      case 3 -> TextEdit.delete(start, far);
      case 4 -> TextEdit.replace(start, near, fragment());
      case 5 -> TextEdit.insert(place(text), text.substring(start, far));
      case 6 ->
          TextEdit.replace(
              lineStart,
              text.startsWith("  ", lineStart) ? lineStart + 2 : lineStart,
              " ".repeat(random.nextInt(5)));
      default -> TextEdit.insert(start, fragment());
    };
  }

  /** Picks anywhere, or beside a fragment, where a change most often reaches far. */
  private int place(String text) {
    int anywhere = random.nextInt(text.length() + 1);
    String fragment = fragment();
    int found = random.nextBoolean() ? text.indexOf(fragment, anywhere) : -1;
    return found < 0 ? anywhere : found + random.nextInt(fragment.length() + 1);
  }

  private String fragment() {
    return fragments.get(random.nextInt(fragments.size()));
  }
}
