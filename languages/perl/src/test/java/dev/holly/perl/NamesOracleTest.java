package dev.holly.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.names.FileNames;
import dev.holly.names.Name;
import dev.holly.names.Occurrence;
import dev.holly.syntax.SourceFile;
import dev.holly.syntax.TextEdit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives every local a fresh name in every twelfth of perl's own modules, or with -Dholly.scale=12
 * in all.
 */
@Tag("conformance")
class NamesOracleTest {
  @Test
  void freshNamesLeaveTheOpTreesAlone(@TempDir Path folder) throws Exception {
    Path library =
        Path.of(
                Programs.run(List.of("perl", "-MConfig", "-e", "print $Config{privlib}"), List.of())
                    .get(0))
            .toRealPath();
    List<Path> modules;
    try (Stream<Path> files = Files.walk(library)) {
      modules = files.filter(file -> file.toString().endsWith(".pm")).sorted().toList();
    }
    List<String> pairs = new ArrayList<>();
    int renamed = 0;
    for (int i = 0; i < modules.size(); i += Scale.stride(12)) {
      SourceFile source = SourceFile.decode(Files.readAllBytes(modules.get(i)), true);
      Document document = Document.parse(Oracle.PERL, source.text());
      List<TextEdit> edits = new ArrayList<>();
      int before = renamed;
      for (Map.Entry<Name, List<Occurrence>> name : FileNames.of(document).all().entrySet()) {
        if (name.getKey().local()) {
          String fresh = "fresh" + renamed++;
          name.getValue()
              .forEach(
                  each ->
                      edits.add(TextEdit.replace(each.range().start(), each.range().end(), fresh)));
        }
      }
      if (renamed > before) {
        Path copy =
            Files.write(
                folder.resolve(i + ".pm"), source.encode(document.edit(edits).root().text()));
        Path original =
            Files.copy(modules.get(i), folder.resolve(i + "-" + modules.get(i).getFileName()));
        pairs.add(original + "\t" + copy);
      }
    }
    List<String> answers = Oracle.ask("same-ops.pl", pairs);
    long same = answers.stream().filter("same"::equals).count();
    System.out.println(
        renamed + " locals; " + same + " of " + pairs.size() + " modules compile alike");
    assertEquals(
        List.of(),
        IntStream.range(0, pairs.size())
            .filter(i -> answers.get(i).equals("different"))
            .mapToObj(i -> pairs.get(i).replaceAll(".*/(.*)\t.*", "$1"))
            .toList());
    assertTrue(same > 0.9 * pairs.size());
  }

  @Test
  void theOracleSeesAWrongRename(@TempDir Path folder) throws Exception {
    String text = "my ($a1, $a2); sub f { sub { $a1->{k} } }";
    Path right = Files.writeString(folder.resolve("right.pl"), text);
    Path wrong = Files.writeString(folder.resolve("wrong.pl"), text.replace("$a1->", "$a2->"));
    assertEquals(List.of("different"), Oracle.ask("same-ops.pl", List.of(right + "\t" + wrong)));
  }
}
