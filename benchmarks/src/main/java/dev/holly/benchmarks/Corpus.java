package dev.holly.benchmarks;

import dev.holly.parser.Language;
import dev.holly.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The real files of a language, from conformance/corpus. */
final class Corpus {
  /** Tables that a program wrote, which nobody edits. */
  private static final List<String> GENERATED =
      List.of("/Module/CoreList.pm", "/Collate/Locale/", "/Collate/CJK/");

  private Corpus() {}

  static List<Path> files(String language) throws IOException, InterruptedException {
    Path folder =
        Path.of(
            Tools.run(
                List.of(Tools.ROOT.resolve("conformance/corpus").toString(), language), List.of()));
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.toString().contains("/unicore/"))
          .sorted()
          .toList();
    }
  }

  static List<Path> largestHandWritten(List<Path> files, int count) {
    return files.stream()
        .filter(file -> GENERATED.stream().noneMatch(file.toString()::contains))
        .sorted(Comparator.comparingLong(file -> -file.toFile().length()))
        .limit(count)
        .toList();
  }

  static long bytes(List<Path> files) {
    return files.stream().mapToLong(file -> file.toFile().length()).sum();
  }

  static String read(Path file, Language language) throws IOException {
    return SourceFile.decode(Files.readAllBytes(file), language.allowsLatin1()).text();
  }
}
