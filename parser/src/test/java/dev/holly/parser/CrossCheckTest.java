package dev.holly.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.syntax.Category;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check here reports each letter that a tree has in both cases. */
class CrossCheckTest {
  private enum Kind implements SyntaxKind {
    TEXT,
    LETTER,
    PAIR;

    @Override
    public Category category() {
      return this == TEXT ? Category.NAME : Category.NODE;
    }
  }

  private int reads;
  private int compared;

  private final CrossCheck<Character> check =
      new CrossCheck<>(
          node -> {
            reads++;
            return letterOf(node);
          },
          letter -> String.valueOf((char) (letter | ' ')),
          this::inBothCases,
          nodes -> nodes.stream().map(CrossCheckTest::report).toList());

  private static List<Character> letterOf(GreenNode node) {
    return node.kind() == Kind.LETTER ? List.of(node.text().charAt(0)) : List.of();
  }

  private Set<Character> inBothCases(Set<Character> letters) {
    compared += letters.size();
    return letters.stream()
        .filter(c -> letters.contains((char) (c ^ ' ')))
        .collect(Collectors.toSet());
  }

  private static Diagnostic report(SyntaxNode node) {
    return Diagnostic.error(node.kind().name(), node.text(), node.range());
  }

  private static GreenNode letter(char c) {
    return GreenNode.node(Kind.LETTER, List.of(GreenNode.token(Kind.TEXT, String.valueOf(c))));
  }

  /** Both halves of each pair are one object, which so stands in many places. */
  private static SyntaxNode tree(int depth) {
    GreenNode node = letter('-');
    for (int i = 0; i < depth; i++) {
      node = GreenNode.node(Kind.PAIR, List.of(node, node));
    }
    return SyntaxNode.root(node);
  }

  private static GreenNode distinctNodes(int depth) {
    return depth == 0
        ? letter('-')
        : GreenNode.node(Kind.PAIR, List.of(distinctNodes(depth - 1), distinctNodes(depth - 1)));
  }

  private static SyntaxNode with(SyntaxNode root, int offset, char c) {
    return root.tokenAt(offset)
        .flatMap(SyntaxNode::parent)
        .orElseThrow()
        .replaceWith(letter(c))
        .root();
  }

  @Test
  void clashingNodesAreJudgedInSourceOrder() {
    SyntaxNode root = with(with(with(tree(4), 9, 'a'), 2, 'A'), 5, 'b');
    assertEquals(
        List.of("LETTER 2", "LETTER 9"),
        check.check(root).diagnostics().stream()
            .map(each -> each.code() + " " + each.range().start())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"3, aAbBcC--", "5, aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStT"})
  void laterVersionsEqualAFreshCheck(int depth, String letters) {
    Random random = new Random(1);
    SyntaxNode root = tree(depth);
    Validation validation = check.check(root);
    for (int i = 0; i < 2000; i++) {
      root =
          with(root, random.nextInt(1 << depth), letters.charAt(random.nextInt(letters.length())));
      validation = validation.next(root);
      assertEquals(check.check(root).diagnostics(), validation.diagnostics());
    }
  }

  @Test
  void aNewFactIsComparedOnlyWithThoseOfItsSubject() {
    SyntaxNode root = tree(10);
    for (int i = 0; i < 1024; i++) {
      root = with(root, i, (char) ('一' + 64 * (i / 32) + i % 32));
    }
    Validation validation = check.check(root);
    compared = 0;
    SyntaxNode edited = with(with(root, 5, 'a'), 900, 'A');
    assertEquals(2, validation.next(edited).diagnostics().size());
    assertEquals(2, compared);
    // The earlier version is as it was.
    assertEquals(List.of(), validation.next(with(root, 5, 'a')).diagnostics());
  }

  @Test
  void aSubjectThatIsGoneLeavesNoClash() {
    CrossCheck<Character> dashesBesideOthers =
        new CrossCheck<>(
            CrossCheckTest::letterOf,
            String::valueOf,
            letters -> letters.contains('-') ? Set.of() : Set.of('-'),
            nodes -> nodes.stream().map(CrossCheckTest::report).toList());
    Validation withLetter = dashesBesideOthers.check(with(tree(2), 1, 'a'));
    assertEquals(3, withLetter.diagnostics().size());
    assertEquals(List.of(), withLetter.next(tree(2)).diagnostics());
  }

  @Test
  void anEditReadsOnlyWhatChangedAndWhatClashes() {
    SyntaxNode root = with(with(SyntaxNode.root(distinctNodes(14)), 10, 'a'), 9000, 'A');
    Validation validation = check.check(root);
    reads = 0;
    assertEquals(2, validation.next(with(root, 5000, 'b')).diagnostics().size());
    assertTrue(reads < 150, reads + " reads");
  }
}
