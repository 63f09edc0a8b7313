package dev.holly.java;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.names.FileNames;
import dev.holly.names.Occurrence;
import dev.holly.names.Project;
import dev.holly.names.Renaming;
import dev.holly.parser.Language;
import dev.holly.syntax.TextEdit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holly's names against javac's. {@code -Dholly.scale=10} takes all of {@code java.util}. */
@Tag("conformance")
class NamesOracleTest {
  private static final Language JAVA = new JavaLanguage();
  private static final boolean ALL = Scale.FACTOR > 1;
  private static final String SUFFIX = "_fresh";

  @TempDir Path folder;

  private static Path base() throws Exception {
    return Corpus.folder("java").resolve("java.base");
  }

  private static List<Path> under(String... folders) throws Exception {
    Path base = base();
    return Corpus.all("java").stream()
        .filter(file -> Stream.of(folders).anyMatch(inner -> file.startsWith(base.resolve(inner))))
        .toList();
  }

  @Test
  void localNamesGroupAsJavacHasThem() throws Exception {
    // Away from their neighbours' sources, javac takes the rest of the module from its classes.
    List<Path> files = new ArrayList<>();
    for (Path file :
        ALL
            ? under("java/util")
            : under("java/util/regex", "java/util/stream", "java/util/concurrent")) {
      Path copy = folder.resolve(base().relativize(file));
      Files.createDirectories(copy.getParent());
      files.add(Files.copy(file, copy));
    }
    List<String> answers =
        Programs.ask(
            List.of(
                Programs.script("conformance/java/javac-oracle"),
                "names",
                "--patch-module",
                "java.base=" + folder),
            files);
    List<String> differences = new ArrayList<>();
    int names = 0;
    for (String line : answers) {
      JsonNode answer = JsonMapper.shared().readTree(line);
      Path file = Path.of(answer.get("file").asString());
      Map<Integer, Set<Integer>> groups = groups(Document.parse(JAVA, Files.readString(file)));
      for (JsonNode name : answer.get("names")) {
        Set<Integer> expected =
            name.valueStream().skip(1).map(JsonNode::asInt).collect(Collectors.toSet());
        Set<Integer> found = groups.get(name.get(1).asInt());
        names++;
        if (!expected.equals(found)) {
          differences.add(file.getFileName() + ": " + name + " but found " + found);
        }
      }
    }
    System.out.println(differences.size() + " of " + names + " local names differ from javac's");
    assertTrue(
        names > 10_000 && differences.size() <= 0.0005 * names,
        () -> String.join("\n", differences));
  }

  private static Map<Integer, Set<Integer>> groups(Document document) {
    Map<Integer, Set<Integer>> groups = new HashMap<>();
    FileNames.of(document)
        .all()
        .forEach(
            (name, occurrences) ->
                groups.put(
                    name.range().start(),
                    occurrences.stream()
                        .filter(each -> each.role() != Occurrence.Role.DOCUMENTATION)
                        .map(each -> each.range().start())
                        .collect(Collectors.toSet())));
    return groups;
  }

  @Test
  void freshNamesForAllLocalsLeaveTheClassFilesAsTheyWere() throws Exception {
    Map<String, String> before = new TreeMap<>();
    Map<String, String> after = new TreeMap<>();
    for (Path file : ALL ? under("java/util") : under("java/util/regex", "java/util/zip")) {
      String name = base().relativize(file).toString();
      before.put(name, Files.readString(file));
      after.put(name, withFreshLocals(Document.parse(JAVA, before.get(name))));
    }
    assertNotEquals(before, after);
    assertIterableEquals(byClass(compile("before", before)), byClass(compile("after", after)));
  }

  private static String withFreshLocals(Document document) {
    List<TextEdit> edits = new ArrayList<>();
    FileNames.of(document)
        .all()
        .forEach(
            (name, occurrences) ->
                occurrences.stream()
                    .filter(each -> name.local())
                    .forEach(
                        each ->
                            edits.add(
                                TextEdit.insert(
                                    each.range().end(), SUFFIX + name.range().start()))));
    return document.edit(edits).text().toString();
  }

  @Test
  void aRenamedTypeAndFunctionStillCompile() throws Exception {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : under("java/time")) {
      texts.put(base().relativize(file).toString(), Files.readString(file));
    }
    Project project =
        new Project(
            file -> Optional.ofNullable(texts.get(file)).map(text -> Document.parse(JAVA, text)));
    texts.forEach((file, text) -> project.update(file, Document.parse(JAVA, text)));
    rename(
        project,
        texts,
        "java/time/chrono/ChronoLocalDateTimeImpl.java",
        "class ",
        "ChronoLocalDateTimeImpl",
        5);
    rename(project, texts, "java/time/ZoneOffset.java", "ZoneOffset ", "ofTotalSeconds", 2);
    rename(project, texts, "java/time/LocalTime.java", "long ", "NANOS_PER_SECOND", 5);
    assertTrue(texts.containsKey("java/time/chrono/ChronoLocalDateTimeImpl" + SUFFIX + ".java"));
    // The JDK's own classes would stand in for any use that was missed, so those are looked for.
    List<String> code = listing(compile("renamed", texts), false);
    for (String old : List.of("ChronoLocalDateTimeImpl", "ZoneOffset.ofTotalSeconds")) {
      Pattern stale = Pattern.compile("(Method|class) \\S*" + old + "\\b");
      assertEquals(List.of(), code.stream().filter(line -> stale.matcher(line).find()).toList());
    }
  }

  private static void rename(
      Project project,
      Map<String, String> texts,
      String file,
      String before,
      String name,
      int leastFiles) {
    int offset = texts.get(file).indexOf(before + name) + before.length();
    Renaming renaming = project.rename(file, offset, name + SUFFIX);
    assertTrue(
        renaming.edits().size() >= leastFiles, () -> name + " in " + renaming.edits().keySet());
    renaming
        .edits()
        .forEach(
            (changed, edits) ->
                texts.put(
                    changed,
                    Document.parse(JAVA, texts.get(changed)).edit(edits).text().toString()));
    renaming.movedFiles().forEach((old, moved) -> texts.put(moved, texts.remove(old)));
    renaming.movedFiles().keySet().forEach(project::remove);
    for (String changed : renaming.edits().keySet()) {
      String current = renaming.movedFiles().getOrDefault(changed, changed);
      project.update(current, Document.parse(JAVA, texts.get(current)));
    }
  }

  private Path compile(String name, Map<String, String> texts) throws Exception {
    Path sources = folder.resolve(name);
    Path classes = folder.resolve(name + "-classes");
    List<String> command =
        new ArrayList<>(
            List.of(
                tool("javac"), "-J-XX:TieredStopAtLevel=1", "-g:none", "-nowarn", "-proc:none"));
    command.addAll(List.of("--patch-module", "java.base=" + sources, "-d", classes.toString()));
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Path file = sources.resolve(text.getKey());
      Files.createDirectories(file.getParent());
      command.add(Files.writeString(file, text.getValue()).toString());
    }
    Programs.run(command, List.of());
    return classes;
  }

  /** The files of local classes are named after them, so their order says nothing. */
  private static List<String> byClass(Path classes) throws Exception {
    return Stream.of(String.join("\n", listing(classes, true)).split("\n}\n?")).sorted().toList();
  }

  /** Lists the code, without the numbers of constants and local classes, which names can shift. */
  private static List<String> listing(Path classes, boolean withoutSuffixes) throws Exception {
    List<String> command = new ArrayList<>(List.of(tool("javap"), "-p", "-c"));
    try (Stream<Path> files = Files.walk(classes)) {
      files.filter(Files::isRegularFile).sorted().forEach(file -> command.add(file.toString()));
    }
    Pattern noise =
        Pattern.compile(
            withoutSuffixes
                ? "#\\d+,? *|(?<=\\$)\\d+(?=[A-Z])|"
                    + SUFFIX
                    + "\\d+|(?<=lambda\\$\\w{1,99}\\$)\\p{XDigit}+(?=\\$)"
                : "#\\d+");
    List<String> code = new ArrayList<>();
    boolean deserializing = false;
    for (String line : Programs.run(command, List.of())) {
      // That method switches on hashes of the names that serializable lambdas capture.
      deserializing =
          line.contains("$deserializeLambda$(") || deserializing && line.startsWith("   ");
      if (!deserializing) {
        code.add(noise.matcher(line).replaceAll(""));
      }
    }
    return code;
  }

  private static String tool(String name) throws Exception {
    return Programs.run(List.of(Programs.script("conformance/java/jdk25")), List.of()).get(0)
        + "/bin/"
        + name;
  }
}
