package dev.holly.conformance;

import dev.holly.parser.Language;
import dev.holly.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real files of a language, which conformance/corpus fetches. */
public final class Corpus {
  /** Fewer files than either corpus has. */
  private static final int MIN_FILES = 600;

  private Corpus() {}

  /** Returns the folder that holds the corpus. */
  public static Path folder(String language) throws IOException, InterruptedException {
    return Path.of(
        Programs.run(List.of(Programs.script("conformance/corpus"), language), List.of()).get(0));
  }

  /** Returns all files, in a stable order. */
  public static List<Path> all(String language) throws IOException, InterruptedException {
    try (Stream<Path> files = Files.walk(folder(language))) {
      List<Path> found = files.filter(Files::isRegularFile).sorted().toList();
      if (found.size() < MIN_FILES) {
        throw new IOException("the " + language + " corpus is incomplete");
      }
      return found;
    }
  }

  /** Returns the files less Perl's generated Unicode tables. */
  public static List<Path> files(String language) throws IOException, InterruptedException {
    return all(language).stream().filter(file -> !file.toString().contains("/unicore/")).toList();
  }

  /** Returns the text of a file. */
  public static String read(Path file, Language language) throws IOException {
    return SourceFile.decode(Files.readAllBytes(file), language.allowsLatin1()).text();
  }
}
