package dev.holly.refactor;

import static dev.holly.refactor.Samples.comments;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties over real files. CI takes every fifth file, and -Dholly.scale=5 all of them. */
@Tag("conformance")
class CorpusPropertiesTest {
  private static final int STRIDE = Scale.stride(5);
  private static final long SEED = Long.getLong("holly.seed", 1);
  private static final Set<String> LISTS =
      Set.of("DO_BLOCK", "BLOCK", "LIST", "TUPLE", "ARGUMENTS", "ANONYMOUS_ARRAY", "DOCUMENT");

  private interface Property {
    /** Returns whether the check was made, and not refused. */
    boolean holds(Document document, Dialect dialect, Random random);
  }

  private static void check(String name, double leastShare, Property property) throws Exception {
    Language language = Languages.byName(name);
    Dialect dialect = new Dialect(language);
    List<Path> files = Corpus.files(name);
    List<String> failures = new ArrayList<>();
    int tried = 0;
    int checked = 0;
    for (int i = 0; i < files.size(); i += STRIDE) {
      Document document = Document.parse(language, Corpus.read(files.get(i), language));
      for (int round = 0;
          round < 4
              && document.text().length() < 100_000
              && document.root().significantChildren().size() > 0;
          round++) {
        tried++;
        try {
          checked +=
              property.holds(document, dialect, new Random(SEED * 1_000_003 + 4L * i + round))
                  ? 1
                  : 0;
        } catch (AssertionError | RuntimeException e) {
          failures.add(files.get(i) + ": " + e + " " + e.getStackTrace()[0]);
        }
      }
    }
    System.out.printf("%s: %d of %d checked%n", name, checked, tried);
    assertTrue(
        failures.isEmpty(),
        () ->
            failures.size()
                + " failed:\n"
                + String.join("\n", failures.subList(0, Math.min(12, failures.size()))));
    assertTrue(checked >= leastShare * tried, "too many were refused");
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns the text of some node, with a hole in the place of a part of it. */
  private static Optional<CodePattern> patternFrom(
      Document document, Dialect dialect, Random random) {
    List<SyntaxNode> nodes =
        document
            .root()
            .descendants()
            .filter(
                node ->
                    !node.isToken()
                        && node.range().length() < 300
                        && Set.of("CALL", "BINARY", "METHOD_CALL", "ASSIGNMENT")
                            .contains(node.kind().name()))
            .toList();
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    SyntaxNode node = pick(nodes, random);
    StringBuilder code = new StringBuilder(node.text());
    List<SyntaxNode> parts =
        node.descendants()
            .filter(
                part ->
                    Set.of("CALL", "BINARY", "STRING", "SCALAR", "INTEGER", "ATOM")
                            .contains(part.kind().name())
                        && !Nodes.isInTrivia(part))
            .toList();
    if (!parts.isEmpty()) {
      SyntaxNode part = pick(parts, random);
      code.replace(
          part.start() - node.start(),
          part.end() - node.start(),
          dialect.syntax.holePrefix() + "PART ");
    }
    try {
      return Optional.of(CodePattern.compile(document.language(), code.toString()));
    } catch (PatternException notWholeCode) {
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"elixir", "perl"})
  void aPatternRewrittenToItselfChangesNoByte(String name) throws Exception {
    List<String> common =
        name.equals("elixir")
            ? List.of(
                "$F($$$A)",
                "$A = $B",
                "[$$$XS]",
                "$M.$F($A, $$$R)",
                "$K: $V",
                "fn $P -> $$$B end",
                "$A |> $B",
                "def $H do $$$B end")
            : List.of(
                "?F(???A)",
                "?A = ?B",
                "?O->?M(???A)",
                "if (?C) { ???B }",
                "print ???A",
                "my ?V = ?E;",
                "?S if ?C;",
                "sub ?N { ?A; ???B }");
    check(
        name,
        0.7,
        (document, dialect, random) -> {
          Optional<CodePattern> pattern =
              random.nextBoolean()
                  ? Optional.of(CodePattern.compile(document.language(), pick(common, random)))
                  : patternFrom(document, dialect, random);
          if (pattern.isEmpty() || pattern.get().findAll(document).isEmpty()) {
            return false;
          }
          assertEquals(
              List.of(),
              Rewrite.of(pattern.get(), pattern.get().toString()).apply(document).edits(),
              pattern.get().toString());
          return true;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"elixir", "perl"})
  void aBatchChangesNothingElseAndLosesNoComment(String name) throws Exception {
    check(
        name,
        0.6,
        (document, dialect, random) -> {
          List<SyntaxNode> items =
              document
                  .root()
                  .descendants()
                  .filter(
                      node ->
                          LISTS.contains(node.parent().orElseThrow().kind().name())
                              && dialect.isItem(node)
                              && !Nodes.isSyntax(node)
                              && !Nodes.isDelimiter(node)
                              && !Nodes.isInTrivia(node))
                  .toList();
          Editor editor = Editor.of(document);
          List<SyntaxNode> targets = new ArrayList<>();
          for (int i = 0; i < 4 && !items.isEmpty(); i++) {
            SyntaxNode node = pick(items, random);
            if (targets.stream()
                .allMatch(other -> other.end() < node.start() || node.end() < other.start())) {
              targets.add(node);
              change(editor, dialect, node, random);
            }
          }
          EditResult result;
          try {
            result = editor.apply();
          } catch (RefusedEditException refused) {
            return false;
          }
          Samples.text(document, result);
          assertFalse(result.document().hasErrors());
          assertEquals(comments(document), comments(result.document()));
          assertOnlyTargetsChanged(document, dialect, targets, result);
          return true;
        });
  }

  private static void change(Editor editor, Dialect dialect, SyntaxNode node, Random random) {
    SyntaxNode next = dialect.neighbour(node, true);
    switch (random.nextInt(6)) {
      case 0 -> editor.remove(node);
      case 1 -> editor.replace(node, "fresh(1)");
      case 2 -> editor.insertBefore(node, "fresh(2)");
      case 3 -> editor.insertAfter(node, "fresh(3)");
      case 4 ->
          editor.wrap(
              node, dialect.terminator.isEmpty() ? "if a do\n  $X\nend" : "do {\n    ?X\n}");
      default -> {
        if (next != null && !Nodes.isSyntax(next) && !Nodes.isDelimiter(next)) {
          editor.moveAfter(node, next);
        }
      }
    }
  }

  /**
   * Each edit must lie within a target, or the separators, comments and heredoc bodies beside it.
   */
  private static void assertOnlyTargetsChanged(
      Document document, Dialect dialect, List<SyntaxNode> targets, EditResult result) {
    List<TextRange> allowed = new ArrayList<>();
    Lines lines = new Lines(dialect, document);
    for (SyntaxNode target : targets) {
      // A move trades places with the next item, and either of the two may be the one that is kept.
      SyntaxNode last = Objects.requireNonNullElse(dialect.neighbour(target, true), target);
      boolean heredoc = lines.next(last.end()) > lines.afterBreak(last.end());
      allowed.add(
          new TextRange(
              edge(dialect, target, false),
              heredoc ? lines.next(last.end()) : edge(dialect, last, true)));
    }
    for (TextEdit edit : result.edits()) {
      for (SyntaxNode token : Nodes.tokens(document.root(), edit.range())) {
        assertTrue(
            allowed.stream()
                .anyMatch(range -> range.start() < token.end() && token.start() < range.end()),
            () -> edit + " touches " + token);
      }
      boolean hoisted = edit.range().length() == 0 && edit.text().strip().matches("(?s)[#=].*");
      assertTrue(
          hoisted
              || allowed.stream()
                  .anyMatch(range -> range.start() <= edit.start() && edit.start() <= range.end()),
          edit::toString);
    }
  }

  private static int edge(Dialect dialect, SyntaxNode node, boolean end) {
    Optional<SyntaxNode> token = end ? node.nextToken() : node.previousToken();
    while (token.isPresent()
        && (Nodes.isInTrivia(token.get()) || dialect.isSeparator(token.get()))) {
      token = end ? token.get().nextToken() : token.get().previousToken();
    }
    return token
        .map(found -> end ? found.start() : found.end())
        .orElse(end ? node.root().end() : 0);
  }

  /** Compares whole trees, written out by this test with the substitution made on the old one. */
  @ParameterizedTest
  @ValueSource(strings = {"elixir", "perl"})
  void aRewritesTreeIsTheTemplateWithTheCapturesInPlace(String name) throws Exception {
    List<String> operators =
        name.equals("elixir")
            ? List.of("==", "++", "<>", "and", "||", "+", "*")
            : List.of(".", "||", "&&", "+", "*", "**", "or");
    check(
        name,
        0.9,
        (document, dialect, random) -> {
          String from = pick(operators, random);
          String to = pick(operators, random);
          char hole = dialect.syntax.holePrefix();
          Rewrite rewrite =
              Rewrite.compile(
                  document.language(),
                  hole + "A " + from + " " + hole + "B",
                  hole + "B " + to + " " + hole + "A");
          EditResult result;
          try {
            result = rewrite.apply(document);
          } catch (RefusedEditException refused) {
            return false;
          }
          assertTrue(
              written(dialect, document.root(), from, to)
                  .equals(written(dialect, result.document().root(), "", "")),
              from + " to " + to);
          assertEquals(comments(document), comments(result.document()));
          return true;
        });
  }

  private static String written(Dialect dialect, SyntaxNode node, String from, String to) {
    if (node.isToken()) {
      Optional<SyntaxNode> body =
          dialect.bodies == null ? Optional.empty() : dialect.bodies.bodyOf(node);
      return node.text() + body.map(found -> written(dialect, found, from, to)).orElse("");
    }
    List<SyntaxNode> items = new ArrayList<>(dialect.items(node));
    String kind = node.kind().name();
    if (Set.of("PARENTHESES", "ARGUMENTS").contains(kind)
        && !items.isEmpty()
        && items.get(0).text().equals("(")
        && items.get(0).isToken()) {
      items = items.subList(1, items.size() - 1);
    }
    List<String> parts = items.stream().map(item -> written(dialect, item, from, to)).toList();
    if (kind.equals("BINARY") && parts.get(1).equals(from)) {
      parts = List.of(parts.get(2), to, parts.get(0));
    }
    boolean groups =
        kind.equals("PARENTHESES") && parts.size() == 1
            || kind.equals("PREFIX") && parts.get(0).equals("+");
    return groups ? parts.get(parts.size() - 1) : kind + parts;
  }
}
