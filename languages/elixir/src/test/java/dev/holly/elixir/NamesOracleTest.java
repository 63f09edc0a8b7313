package dev.holly.elixir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.names.FileNames;
import dev.holly.names.Name;
import dev.holly.names.Project;
import dev.holly.names.RefusedRenameException;
import dev.holly.parser.Language;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Asks the compiler about EEx and Logger, and with -Dholly.scale=2 about ExUnit and IEx too. */
@Tag("conformance")
class NamesOracleTest {
  private static final Language ELIXIR = new ElixirLanguage();

  private static List<Path> libraries() throws Exception {
    String names = Scale.FACTOR > 1 ? "eex|logger|ex_unit|iex" : "eex|logger";
    return Corpus.all("elixir").stream()
        .filter(file -> file.toString().matches(".*/elixir-[^/]*/lib/(" + names + ")/lib/.*\\.ex"))
        .toList();
  }

  /** An occurrence agrees if its name is that of its group's first, and of no earlier group. */
  @Test
  void variablesGroupAsTheCompilerHasThem() throws Exception {
    int total = 0;
    List<String> differing = new ArrayList<>();
    for (String line :
        Programs.run(
            List.of("elixir", Programs.script("conformance/elixir/bindings.exs")), libraries())) {
      JsonNode answer = Oracle.JSON.readTree(line);
      Path file = Path.of(answer.get("file").asString());
      Document document = Document.parse(ELIXIR, Files.readString(file));
      FileNames names = FileNames.of(document);
      Set<Name> taken = new HashSet<>();
      for (JsonNode group : answer.get("names")) {
        Optional<Name> first = names.at(offset(document, group.get(1))).filter(taken::add);
        for (int i = 1; i < group.size(); i++) {
          total++;
          if (first.isEmpty() || !first.equals(names.at(offset(document, group.get(i))))) {
            differing.add(file.getFileName() + " " + group.get(0) + group.get(i));
          }
        }
      }
    }
    System.out.println(differing.size() + " of " + total + " occurrences differ: " + differing);
    assertTrue(total > 1000 && differing.size() <= 0.005 * total);
  }

  private static int offset(Document document, JsonNode position) {
    TextRange line = document.text().lineRange(position.get(0).asInt());
    return line.start()
        + document
            .text()
            .substring(line.start(), line.end())
            .offsetByCodePoints(0, position.get(1).asInt() - 1);
  }

  /** Elixir only warns of a call to a function that another module lacks. */
  @Test
  void theLibrariesCompileWithTheirPublicFunctionsRenamed(@TempDir Path folder) throws Exception {
    Map<String, Document> documents = new TreeMap<>();
    Project project = new Project(file -> Optional.of(documents.get(file)));
    for (Path file : libraries()) {
      documents.put(file.toString(), Document.parse(ELIXIR, Files.readString(file)));
    }
    documents.forEach(project::update);
    Map<String, List<TextEdit>> edits = new HashMap<>();
    int renamed = 0;
    int refused = 0;
    for (Map.Entry<String, Document> file : documents.entrySet()) {
      for (Name name : FileNames.of(file.getValue()).all().keySet()) {
        if (name.kind().equals("function") && !name.fullName().isEmpty()) {
          try {
            project
                .rename(file.getKey(), name.range().start(), "renamed_" + name.text())
                .edits()
                .forEach(
                    (other, more) ->
                        edits.computeIfAbsent(other, key -> new ArrayList<>()).addAll(more));
            renamed++;
          } catch (RefusedRenameException e) {
            refused++;
          }
        }
      }
    }
    List<Path> copies = new ArrayList<>();
    for (Map.Entry<String, Document> file : documents.entrySet()) {
      Document changed = file.getValue().edit(edits.getOrDefault(file.getKey(), List.of()));
      copies.add(
          Files.writeString(folder.resolve(copies.size() + ".ex"), changed.text().toString()));
    }
    System.out.println(renamed + " public functions renamed, " + refused + " refused");
    assertTrue(renamed > refused);
    assertEquals(
        List.of("compiled"),
        Programs.run(
            List.of("elixir", Programs.script("conformance/elixir/compiles.exs")), copies));
  }
}
