package dev.holly.perl;

import static dev.holly.perl.PerlKind.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.parser.KindSet;
import dev.holly.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Puts the tree's grouping into parentheses, and asks perl whether the meaning is the same. */
@Tag("conformance")
class PrecedenceTest {
  private static final List<String> BINARY_OPERATORS =
      List.of(
          ("** =~ !~ * / % x + - . << >> isa < > <= >= lt gt le ge == != eq ne <=> cmp ~~ & | ^ && || //"
                  + " .. ... = += -= *= /= %= .= x= **= &= |= ^= <<= >>= &&= ||= //= , => and or xor")
              .split(" "));
  private static final List<String> PREFIXES =
      List.of(
          "!", "~", "\\", "-", "not", "defined", "ref", "length", "-e", "chr", "warn", "reverse",
          "return", "blessed");
  private static final List<String> LEAVES =
      List.of(
          "$a", "$b", "$c", "$d[$i]", "$e->{k}", "$f->m", "$g++", "--$h", "f($j)", "$$k", "$l->$*");
  private static final KindSet GROUPS =
      KindSet.of(BINARY, COMPARISON, ASSIGNMENT, CONDITIONAL, PREFIX, LIST, CALL);

  @Test
  void everyPairOfBinaryOperatorsGroupsAsInPerl() throws Exception {
    List<String> expressions = new ArrayList<>();
    for (String first : BINARY_OPERATORS) {
      for (String second : BINARY_OPERATORS) {
        expressions.add("$a " + first + " $b " + second + " $c");
      }
      expressions.add("$a " + first + " $b ? $c : $d");
      expressions.add("$a ? $b : $c " + first + " $d");
      PREFIXES.forEach(prefix -> expressions.add(prefix + " $a " + first + " $b"));
    }
    assertTrue(compare(expressions) > 3000);
  }

  @Test
  void generatedExpressionsGroupAsInPerl() throws Exception {
    Random random = new Random(1);
    int count = 2000 * Scale.FACTOR;
    assertTrue(
        compare(Stream.generate(() -> generate(random, 3)).limit(count).toList()) > count / 2);
  }

  private static String generate(Random random, int depth) {
    int choice = depth == 0 ? 0 : random.nextInt(10);
    if (choice == 0) {
      return pick(random, LEAVES);
    }
    String left = generate(random, depth - 1);
    return switch (choice) {
      case 1, 2 -> pick(random, PREFIXES) + " " + left;
      case 3 -> left + " ? " + pick(random, LEAVES) + " : " + generate(random, depth - 1);
      default ->
          left
              + " "
              + pick(
                  random,
                  BINARY_OPERATORS.subList(
                      0, random.nextInt(6) == 0 ? BINARY_OPERATORS.size() : 34))
              + " "
              + generate(random, depth - 1);
    };
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns how many of the expressions perl compiles. */
  private static int compare(List<String> expressions) throws Exception {
    List<String> questions = new ArrayList<>();
    for (String expression : expressions) {
      Document document = Document.parse(Oracle.PERL, expression);
      questions.add(expression + "\t" + (document.hasErrors() ? "(" : grouped(document.root())));
    }
    List<String> answers = Oracle.ask("precedence.pl", questions);
    List<String> wrong = new ArrayList<>();
    int valid = 0;
    for (int i = 0; i < answers.size(); i++) {
      if (!answers.get(i).startsWith("invalid\t-\t")) {
        valid++;
        if (!answers.get(i).startsWith("same")) {
          wrong.add(questions.get(i) + "\t" + answers.get(i) + "\n");
        }
      }
    }
    System.out.println(
        valid + " of " + expressions.size() + " compile; " + wrong.size() + " differ");
    assertEquals(List.of(), wrong.stream().limit(20).toList());
    return valid;
  }

  private static String grouped(SyntaxNode node) {
    if (node.isToken()) {
      return node.text();
    }
    List<SyntaxNode> children = node.children();
    String text = children.stream().map(PrecedenceTest::grouped).collect(Collectors.joining());
    // Parentheses right after a name would be taken for its argument list, so they are made that.
    if (node.kind() == ARGUMENTS && node.child(L_PAREN).isEmpty()
        || node.kind() == PREFIX && children.get(0).kind() == NOT) {
      return node.kind() == ARGUMENTS ? "(" + text + ")" : "(not(" + text.substring(3) + "))";
    }
    return GROUPS.contains(node.kind()) && !changesMeaning(node) ? "(" + text + ")" : text;
  }

  /** Parentheses make a list of what is repeated, assigned to or referred to. */
  private static boolean changesMeaning(SyntaxNode node) {
    SyntaxNode parent = node.parent().orElseThrow();
    List<SyntaxNode> parts = parent.significantChildren();
    if (parent.kind() == CONDITIONAL) {
      return !parts.get(0).equals(node) && changesMeaning(parent);
    } else if (parent.kind() == PREFIX) {
      return parts.get(0).kind() == BACKSLASH;
    }
    return parts.size() == 3
        && parts.get(0).equals(node)
        && Set.of("x", "=", "x=").contains(parts.get(1).text());
  }
}
