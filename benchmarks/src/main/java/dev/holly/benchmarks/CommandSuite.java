package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.*;
import static dev.holly.conformance.Programs.script;

import dev.holly.conformance.Corpus;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.results.RunResult;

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
    double[] times =
        medianMillis(
            List.of(
                List.of(java, "-cp", script("benchmarks/target/classes"), Nothing.class.getName()),
                List.of(script("holly"), "check", script("examples/cart.ex")),
                List.of(script("holly"), "check", script("examples/inventory.pl")),
                List.of(
                    java,
                    "-jar",
                    script("tools/cli/target/holly.jar"),
                    "check",
                    script("examples/cart.ex"))),
            RUNS);
    StringBuilder out =
        new StringBuilder(
                header("Command", "Median, ms", "Against a Java program that does nothing"))
            .append(row("`./holly check examples/cart.ex`", times[1], times[1] / times[0]))
            .append(row("`./holly check examples/inventory.pl`", times[2], times[2] / times[0]))
            .append(
                row("`java -jar holly.jar check examples/cart.ex`", times[3], times[3] / times[0]));
    out.append('\n').append(header("Corpus", "One thread, MB/s", "Two threads", "Ratio"));
    for (String language : List.of("elixir", "perl")) {
      RunResult result = jmh("CoresBenchmark", "name=" + language).get(0);
      double bytes = Samples.bytes(Corpus.files(language)) * Tools.counter(result, "turns");
      double one = bytes / Tools.counter(result, "oneThreadMicros");
      double two = bytes / Tools.counter(result, "twoThreadsMicros");
      out.append(row(language, one, two, two / one));
    }
    return out.toString();
  }
}
