package dev.holly.refactor;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pattern and the template for its matches. Matches inside the captures of others are rewritten
 * too, and what the template writes is not searched again. It is immutable and thread-safe.
 */
public final class Rewrite {
  private final CodePattern pattern;
  private final Shape template;
  private final @Nullable Alignment alignment;

  private Rewrite(CodePattern pattern, Shape template) {
    this.pattern = pattern;
    this.template = template;
    this.alignment = pattern.isKind() ? null : new Alignment(pattern.shape, template);
  }

  /**
   * Compiles a pattern and a template.
   *
   * @throws PatternException if one does not parse, or the template has a hole that the pattern has
   *     not
   */
  public static Rewrite compile(Language language, String pattern, String template) {
    return of(CodePattern.compile(language, pattern), template);
  }

  /**
   * Compiles a template for a pattern. An empty template removes the matches.
   *
   * @throws PatternException if it does not parse, or has a hole that the pattern has not
   */
  public static Rewrite of(CodePattern pattern, String template) {
    Snippet snippet = SnippetParser.withHoles(pattern.shape.snippet.dialect(), template);
    for (Hole hole : snippet.holes().values()) {
      Hole bound =
          pattern
              .hole(hole.name())
              .orElseThrow(
                  () ->
                      snippet.fault(
                          "the pattern does not capture " + snippet.spelling(hole), hole));
      if (bound.many() != hole.many()) {
        throw snippet.fault(
            snippet.spelling(hole)
                + " is "
                + pattern.shape.snippet.spelling(bound)
                + " in the pattern",
            hole);
      }
    }
    return new Rewrite(pattern, new Shape(snippet));
  }

  /**
   * Rewrites all matches in a document.
   *
   * @throws RefusedEditException if a replacement would not keep its shape, or the result would
   *     have a new error
   */
  public EditResult apply(Document document) {
    List<Plan> plans = new ArrayList<>();
    for (Match match : pattern.findAll(document)) {
      Map<String, Capture> used = new HashMap<>(match.captured);
      used.keySet()
          .removeIf(
              name ->
                  template.snippet.holes().values().stream()
                      .noneMatch(hole -> hole.name().equals(name)));
      plans.add(Plan.of(match.nodes(), Fragment.of(template, used), alignment, match.leaves));
    }
    Draft draft = new Draft(template.snippet.dialect(), document);
    Replacements.run(draft, plans, new HashMap<>());
    return draft.finish(Map.of());
  }
}
