package dev.holly.json;

import dev.holly.parser.Grammar;
import dev.holly.parser.KindSet;
import dev.holly.parser.Language;
import dev.holly.parser.Symbol;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** JSON as RFC 8259 defines it. Its outline lists the keys. */
public final class JsonLanguage implements Language {
  /** For {@link ServiceLoader}; others use {@code Languages.byName("json")}. */
  public JsonLanguage() {}

  @Override
  public String name() {
    return "json";
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public Grammar grammar() {
    return JsonGrammar.GRAMMAR;
  }

  @Override
  public List<Symbol> outline(SyntaxNode root) {
    return Symbol.outline(root, KindSet.of(JsonKind.MEMBER), JsonLanguage::key);
  }

  private static Optional<Symbol> key(SyntaxNode member) {
    return member
        .child(JsonKind.KEY)
        .filter(key -> !key.isMissing())
        .map(
            key -> new Symbol("key", unquoted(key.text()), member.range(), key.range(), List.of()));
  }

  private static String unquoted(String key) {
    boolean quoted = key.length() > 2 && key.startsWith("\"") && key.endsWith("\"");
    return quoted ? key.substring(1, key.length() - 1) : key;
  }
}
