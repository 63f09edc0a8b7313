package dev.holly.cli;

import dev.holly.incremental.Document;
import dev.holly.parser.CharClass;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.Position;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextRange;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Collects diagnostics from several threads into one SARIF 2.1.0 log, ordered by file. */
final class Sarif {
  private static final CharClass UNRESERVED = CharClass.WORD.with("-.~/");

  private final Map<String, List<String>> results = new TreeMap<>();
  private final Set<String> failures = new TreeSet<>();
  private final Set<String> rules = new TreeSet<>();

  synchronized void add(String file, Document document) {
    List<String> found = new ArrayList<>();
    for (Diagnostic diagnostic : document.diagnostics()) {
      rules.add(diagnostic.code());
      found.add(result(uri(file), document.text(), diagnostic));
    }
    results.put(file, found);
  }

  synchronized void addFailure(String file, String reason) {
    JsonLine json = new JsonLine().open('{').field("level", "error");
    failures.add(text(json, "message", file + ": " + reason).close('}').toString());
  }

  synchronized String log() {
    JsonLine json = new JsonLine().open('{').field("version", "2.1.0");
    json.field("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .key("runs")
        .open('[')
        .open('{');
    json.key("tool")
        .open('{')
        .key("driver")
        .open('{')
        .field("name", "holly")
        .key("rules")
        .open('[');
    rules.forEach(rule -> json.open('{').field("id", rule).close('}'));
    json.close(']').close('}').close('}').field("columnKind", "utf16CodeUnits");
    json.key("invocations").open('[').open('{').field("executionSuccessful", failures.isEmpty());
    json.key("toolExecutionNotifications").open('[');
    failures.forEach(json::raw);
    json.close(']').close('}').close(']').key("results").open('[');
    results.values().forEach(found -> found.forEach(json::raw));
    return json.close(']').close('}').close(']').close('}').toString();
  }

  private static String result(String uri, SourceText source, Diagnostic diagnostic) {
    JsonLine json = new JsonLine().open('{').field("ruleId", diagnostic.code());
    text(
        json.field("level", diagnostic.isError() ? "error" : "warning"),
        "message",
        diagnostic.message());
    location(json.key("locations").open('[').open('{'), uri, source, diagnostic.range())
        .close('}')
        .close(']');
    json.key("relatedLocations").open('[');
    for (Diagnostic.Related related : diagnostic.related()) {
      text(location(json.open('{'), uri, source, related.range()), "message", related.message())
          .close('}');
    }
    json.close(']').key("fixes").open('[');
    for (Diagnostic.Fix fix : diagnostic.fixes()) {
      text(json.open('{'), "description", fix.title()).key("artifactChanges").open('[').open('{');
      json.key("artifactLocation")
          .open('{')
          .field("uri", uri)
          .close('}')
          .key("replacements")
          .open('[')
          .open('{');
      text(
          region(json.key("deletedRegion"), source, fix.edit().range()),
          "insertedContent",
          fix.edit().text());
      json.close('}').close(']').close('}').close(']').close('}');
    }
    return json.close(']').close('}').toString();
  }

  private static JsonLine text(JsonLine json, String key, String text) {
    return json.key(key).open('{').field("text", text).close('}');
  }

  private static JsonLine location(JsonLine json, String uri, SourceText source, TextRange range) {
    json.key("physicalLocation")
        .open('{')
        .key("artifactLocation")
        .open('{')
        .field("uri", uri)
        .close('}');
    return region(json.key("region"), source, range).close('}');
  }

  private static JsonLine region(JsonLine json, SourceText source, TextRange range) {
    Position start = source.position(range.start());
    Position end = source.position(range.end());
    json.open('{').field("startLine", start.line()).field("startColumn", start.column());
    return json.field("endLine", end.line()).field("endColumn", end.column()).close('}');
  }

  private static String uri(String file) {
    StringBuilder uri = new StringBuilder(file.startsWith("/") ? "file://" : "");
    for (byte b : file.replace(File.separatorChar, '/').getBytes(StandardCharsets.UTF_8)) {
      uri.append(
          UNRESERVED.contains(b)
              ? Character.toString(b)
              : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return uri.toString();
  }
}
