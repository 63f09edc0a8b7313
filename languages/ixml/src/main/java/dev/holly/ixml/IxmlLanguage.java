package dev.holly.ixml;

import dev.holly.ixml.internal.notation.GrammarChecks;
import dev.holly.ixml.internal.notation.GrammarSize;
import dev.holly.ixml.internal.notation.NotationGrammar;
import dev.holly.parser.Grammar;
import dev.holly.parser.KindSet;
import dev.holly.parser.Language;
import dev.holly.parser.Symbol;
import dev.holly.parser.Validation;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The notation of Invisible XML, in which {@code .ixml} files are written. Its outline lists the
 * rules. For the language that such a file describes, see {@link Ixml}.
 */
public final class IxmlLanguage implements Language {
  /** For {@link ServiceLoader}; others use {@code Languages.byName("ixml")}. */
  public IxmlLanguage() {}

  @Override
  public String name() {
    return "ixml";
  }

  @Override
  public List<String> extensions() {
    return List.of("ixml");
  }

  @Override
  public Grammar grammar() {
    return NotationGrammar.GRAMMAR;
  }

  @Override
  public List<Symbol> outline(SyntaxNode root) {
    return Symbol.outline(
        root,
        KindSet.of(IxmlKind.RULE),
        rule ->
            rule.child(IxmlKind.NAME)
                .filter(name -> !name.isMissing())
                .map(
                    name ->
                        new Symbol("rule", name.text(), rule.range(), name.range(), List.of())));
  }

  @Override
  public Validation validate(SyntaxNode root) {
    return Validation.capped(
        root,
        (tree, options) ->
            GrammarSize.excess(tree)
                .map(List::of)
                .orElseGet(() -> GrammarChecks.check(tree, options)));
  }

  @Override
  public <T> Optional<T> capability(Class<T> type) {
    return Stream.of(new RuleScopes(), new NotationFragments())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
