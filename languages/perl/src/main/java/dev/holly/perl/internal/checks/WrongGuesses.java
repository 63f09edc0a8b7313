package dev.holly.perl.internal.checks;

import static dev.holly.perl.PerlKind.*;

import dev.holly.parser.CrossCheck;
import dev.holly.parser.Problem;
import dev.holly.perl.internal.grammar.Arity;
import dev.holly.perl.internal.grammar.ExpressionRules;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.Severity;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Warns where a sub or a constant that the file declares shows that perl reads a call otherwise
 * than the parser guessed. The parser cannot know, since a rule sees nothing but its own text.
 */
public final class WrongGuesses {
  public static final CrossCheck<?> CHECK =
      new CrossCheck<>(
          WrongGuesses::facts, Fact::name, WrongGuesses::clashing, WrongGuesses::judge);

  /** Stands for every package declaration, as those say which sub a name means. */
  private static final Fact PACKAGES = new Fact("", true, Arity.NONE);

  /** A {@link Claim} without its place and its package. */
  private record Fact(String name, boolean declared, Arity arity) {}

  private record Scope(String name, int end) {}

  private record Declared(Arity arity, TextRange name, int end) {}

  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Map<String, Declared> subs = new HashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private WrongGuesses() {}

  private static List<Fact> facts(GreenNode node) {
    if (node.kind() == PACKAGE_DECLARATION) {
      return List.of(PACKAGES);
    }
    List<Claim> claims = Claim.of(node);
    if (claims.isEmpty()) {
      return List.of();
    }
    List<Fact> facts = new ArrayList<>();
    for (Claim claim : claims) {
      String name = claim.name().substring(claim.name().lastIndexOf(':') + 1);
      facts.add(new Fact(name, claim.declared(), claim.arity()));
    }
    return facts;
  }

  private static Set<Fact> clashing(Set<Fact> facts) {
    Set<Fact> clashing = new HashSet<>();
    for (Fact fact : facts) {
      if (!fact.declared && facts.contains(new Fact(fact.name, true, fact.arity))) {
        clashing.add(fact);
        clashing.add(PACKAGES);
        for (Arity arity : Arity.values()) {
          clashing.add(new Fact(fact.name, true, arity));
        }
      }
    }
    return clashing;
  }

  private static List<Diagnostic> judge(List<SyntaxNode> nodes) {
    WrongGuesses judge = new WrongGuesses();
    nodes.forEach(judge::visit);
    return judge.warnings;
  }

  private void visit(SyntaxNode node) {
    while (!scopes.isEmpty() && scopes.element().end <= node.start()) {
      scopes.pop();
    }
    if (node.kind() == PACKAGE_DECLARATION) {
      SyntaxNode extent = node.field("body").or(node::parent).orElseThrow();
      scopes.push(new Scope(node.field("name").map(SyntaxNode::text).orElse(""), extent.end()));
    }
    for (Claim claim : Claim.of(node.green())) {
      int start = node.start() + claim.offset();
      TextRange name = new TextRange(start, start + claim.name().length());
      if (claim.declared()) {
        subs.put(qualified(claim.name()), new Declared(claim.arity(), name, node.end()));
        continue;
      }
      // A prototype holds only once its sub has been compiled.
      Declared sub = subs.get(qualified(claim.name()));
      if (sub != null && sub.end <= start && sub.arity == claim.arity()) {
        misreading(node, claim).ifPresent(how -> warn(claim, name, sub, how));
      }
    }
  }

  private String qualified(String name) {
    if (name.contains("::")) {
      return name.startsWith("::") ? "main" + name : name;
    }
    return (scopes.isEmpty() ? "main" : scopes.element().name) + "::" + name;
  }

  /** Returns how perl's reading differs, unless it turns out not to. */
  private static Optional<String> misreading(SyntaxNode node, Claim claim) {
    if (node.kind() != CALL) {
      return Optional.of(
          "takes arguments, so perl reads what follows it as one, not as an operator");
    } else if (claim.arity() == Arity.NONE) {
      return Optional.of("takes no arguments, so perl reads what follows it as an operator");
    } else if (claim.arity() == Arity.BLOCK) {
      return Optional.of("takes a block, so perl does not read these braces as a hash");
    } else if (node.field("arguments").flatMap(list -> list.field("block")).isPresent()) {
      return Optional.of("takes no block, so perl does not read these braces as one");
    } else if (claim.arity() == Arity.ONE) {
      return Optional.of("takes one argument, so perl ends the call before the comma or operator");
    }
    return nextSignificantToken(node)
        .filter(next -> ExpressionRules.endsUnaryOperand(next.kind()))
        .map(
            next ->
                "takes a list here, so for perl the call goes on at " + Problem.quote(next.text()));
  }

  private static Optional<SyntaxNode> nextSignificantToken(SyntaxNode node) {
    Optional<SyntaxNode> next = node.nextToken();
    while (next.filter(SyntaxNode::isTrivia).isPresent()) {
      next = next.get().nextToken();
    }
    return next;
  }

  private void warn(Claim claim, TextRange name, Declared sub, String how) {
    TextEdit parentheses = TextEdit.insert(name.end(), "()");
    warnings.add(
        new Diagnostic(
            "ambiguous-call",
            Severity.WARNING,
            Problem.quote(claim.name())
                + " "
                + how
                + "; Holly guessed otherwise, so add parentheses",
            name,
            List.of(new Diagnostic.Related("declared here", sub.name)),
            sub.arity == Arity.NONE
                ? List.of(new Diagnostic.Fix("insert `()`", parentheses))
                : List.of()));
  }
}
