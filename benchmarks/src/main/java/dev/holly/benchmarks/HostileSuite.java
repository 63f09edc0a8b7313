package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.*;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.targets.Hostile;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Hostile texts under a 512 MB heap and a default stack, at a tenth of their size and in full. */
public final class HostileSuite implements Suite {
  HostileSuite() {}

  @Override
  public String name() {
    return "hostile";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            header(
                "Language",
                "Text",
                "Seconds",
                "Time against a tenth",
                "MB kept",
                "Memory against a tenth"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (Language language : Languages.installed().all()) {
      out.append(
              Tools.run(
                  List.of(
                      java,
                      "-Xmx512m",
                      "-XX:+UseSerialGC",
                      "-XX:MarkSweepAlwaysCompactCount=1",
                      "-cp",
                      System.getProperty("java.class.path"),
                      getClass().getName(),
                      language.name()),
                  List.of()))
          .append('\n');
    }
    return out.toString();
  }

  /** Prints the rows of one language. */
  public static void main(String[] args) {
    Language language = Languages.byName(args[0]);
    for (Hostile hostile : Hostile.values()) {
      String name = hostile.name().toLowerCase(Locale.ROOT);
      try {
        measure(language, hostile.text(language, 10));
        double[] tenth = measure(language, hostile.text(language, 10));
        double[] whole = measure(language, hostile.text(language, 1));
        System.out.print(
            row(
                language.name(),
                name,
                whole[0],
                whole[0] / tenth[0],
                whole[1],
                whole[1] / tenth[1]));
      } catch (OutOfMemoryError e) {
        System.out.print(row(language.name(), name, "out of memory", "", "", ""));
      }
    }
  }

  /**
   * Returns the seconds that a parse with its diagnostics takes, and the megabytes that it keeps.
   */
  private static double[] measure(Language language, String text) {
    long before = heap();
    long start = System.nanoTime();
    Document document = Document.parse(language, text);
    document.diagnostics();
    double seconds = (System.nanoTime() - start) / 1e9;
    try {
      return new double[] {seconds, (heap() - before) / 1e6};
    } finally {
      Reference.reachabilityFence(document);
      Reference.reachabilityFence(text);
    }
  }

  private static long heap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
