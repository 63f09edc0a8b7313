package dev.holly.benchmarks;

import dev.holly.conformance.Corpus;
import dev.holly.parser.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Facts about a corpus that several benchmarks need. */
final class Samples {
  /** Tables that a program wrote, which nobody edits. */
  private static final List<String> GENERATED =
      List.of("/Module/CoreList.pm", "/Collate/Locale/", "/Collate/CJK/");

  private Samples() {}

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

  static List<String> texts(Language language) throws IOException, InterruptedException {
    List<String> texts = new ArrayList<>();
    for (Path file : Corpus.files(language.name())) {
      texts.add(Corpus.read(file, language));
    }
    return texts;
  }
}
