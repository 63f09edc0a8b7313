package dev.holly.perl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.parser.Symbol;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Damages real files once inside a sub, in the ways that conformance/elixir/recovery does. A damage
 * is contained if every package and sub is still in the outline, on its line and under its parent.
 * Compiling a file would run it, so it is Holly that says which damages leave the code valid, and
 * those are not counted.
 */
@Tag("conformance")
class DamageTest {
  private static final int PER_KIND = 50 * Scale.FACTOR;
  private static final Pattern HEAD = Pattern.compile("sub \\w.*\\{\\s*");

  private record Site(List<String> lines, Set<String> outline, int line) {}

  private final Random random = new Random(Long.getLong("holly.seed", 1));

  private Map<String, UnaryOperator<String>> damages() {
    Map<String, UnaryOperator<String>> damages = new LinkedHashMap<>();
    damages.put("missing }", line -> line.strip().equals("}") ? "" : line);
    damages.put("missing {", line -> line.endsWith(" {") ? dropLast(line, "{") : line);
    damages.put("missing closer", line -> dropLast(line, ")]}"));
    damages.put("missing comma", line -> dropLast(line, ","));
    damages.put("missing semicolon", line -> dropLast(line, ";"));
    damages.put("missing quote", line -> dropLast(line, "\"'"));
    damages.put("half-typed line", this::cut);
    damages.put("stray opener", line -> stray(line, "([{"));
    damages.put("stray closer", line -> stray(line, ")]}"));
    return damages;
  }

  private static String dropLast(String line, String characters) {
    int at = characters.chars().map(line::lastIndexOf).max().orElseThrow();
    return at < 0 ? line : line.substring(0, at) + line.substring(at + 1);
  }

  private String cut(String line) {
    int indent = line.length() - line.stripLeading().length();
    return line.length() > indent + 1
        ? line.substring(0, random.nextInt(indent + 1, line.length()))
        : line;
  }

  private String stray(String line, String characters) {
    int[] ends =
        Pattern.compile("\\S+").matcher(line).results().mapToInt(word -> word.end()).toArray();
    int at = ends[random.nextInt(ends.length)];
    return line.substring(0, at)
        + characters.charAt(random.nextInt(characters.length()))
        + line.substring(at);
  }

  private static Set<String> outline(Document document) {
    Set<String> found = new HashSet<>();
    collect(document, document.outline(), 0, found);
    return found;
  }

  private static void collect(
      Document document, List<Symbol> symbols, int parent, Set<String> found) {
    for (Symbol symbol : symbols) {
      int line = document.text().position(symbol.range().start()).line();
      found.add(line + " in " + parent);
      collect(document, symbol.children(), line, found);
    }
  }

  private static List<Site> sites() throws Exception {
    List<Site> sites = new ArrayList<>();
    for (Path file : Corpus.files("perl")) {
      if (Files.size(file) >= 40_000) {
        continue;
      }
      String text = Oracle.read(file);
      List<String> lines = List.of(text.split("\n", -1));
      Set<String> outline = outline(Document.parse(Oracle.PERL, text));
      boolean inside = false;
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        if (inside && !line.isBlank() && !line.contains("sub ") && !line.contains("package ")) {
          sites.add(new Site(lines, outline, i));
        }
        inside = HEAD.matcher(line).matches() || inside && !line.startsWith("}");
      }
    }
    return sites;
  }

  @Test
  void mostDamagedFilesKeepTheirOutline() throws Exception {
    List<Site> sites = sites();
    int contained = 0;
    int total = 0;
    for (Map.Entry<String, UnaryOperator<String>> damage : damages().entrySet()) {
      Collections.shuffle(sites, random);
      int kept = 0;
      int single = 0;
      int count = 0;
      for (Iterator<Site> next = sites.iterator(); count < PER_KIND; ) {
        Site site = next.next();
        String line = damage.getValue().apply(site.lines().get(site.line()));
        if (line.equals(site.lines().get(site.line()))) {
          continue;
        }
        List<String> lines = new ArrayList<>(site.lines());
        lines.set(site.line(), line);
        Document document = Document.parse(Oracle.PERL, String.join("\n", lines));
        boolean same = outline(document).containsAll(site.outline());
        if (document.hasErrors() || !same) {
          count++;
          kept += same ? 1 : 0;
          single += document.diagnostics().size() == 1 ? 1 : 0;
        }
      }
      System.out.println(
          damage.getKey()
              + ": "
              + kept
              + " of "
              + count
              + " contained, "
              + single
              + " with one diagnostic");
      contained += kept;
      total += count;
    }
    assertTrue(contained >= 0.85 * total, contained + " of " + total);
  }
}
