package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.*;
import static dev.holly.conformance.Programs.script;

import dev.holly.conformance.Corpus;
import java.nio.file.Path;
import java.util.List;

/** How fast the command starts, and what a second core gives. */
final class CommandSuite implements Suite {
  private static final int RUNS = 31;

  /** A Java program that does nothing. */
  public static final class Nothing {
    private Nothing() {}

    public static void main(String[] args) {}
  }

  @Override
  public String name() {
    return "command";
  }

  @Override
  public String run() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double nothing =
        medianMillis(
            List.of(java, "-cp", script("benchmarks/target/classes"), Nothing.class.getName()),
            RUNS);
    StringBuilder out =
        new StringBuilder(
            header("Command", "Median, ms", "Against a Java program that does nothing"));
    for (String file : List.of("examples/cart.ex", "examples/inventory.pl")) {
      double time = medianMillis(List.of(script("holly"), "check", script(file)), RUNS);
      out.append(row("`./holly check " + file + "`", time, time / nothing));
    }
    double bare =
        medianMillis(
            List.of(
                java,
                "-jar",
                script("tools/cli/target/holly.jar"),
                "check",
                script("examples/cart.ex")),
            RUNS);
    out.append(row("`java -jar holly.jar check examples/cart.ex`", bare, bare / nothing));
    out.append('\n').append(header("Corpus", "One thread, MB/s", "Two threads", "Ratio"));
    for (String language : List.of("elixir", "perl")) {
      long bytes = Samples.bytes(Corpus.files(language));
      double one =
          bytes / percentile(jmh("CoresBenchmark", "name=" + language, "threads=1").get(0), 50);
      double two =
          bytes / percentile(jmh("CoresBenchmark", "name=" + language, "threads=2").get(0), 50);
      out.append(row(language, one, two, two / one));
    }
    return out.toString();
  }
}
