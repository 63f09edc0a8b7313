package dev.holly.benchmarks;

import dev.holly.conformance.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH and other programs for the suites. */
final class Tools {
  static final Path ROOT = Programs.ROOT;
  static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC", "-Dholly.root=" + ROOT);

  private Tools() {}

  /**
   * Runs the benchmarks whose names match, in one fork each, with a pre-touched heap: page faults
   * would otherwise swamp the figures.
   *
   * @param parameters each is {@code name=value} or {@code name=value1,value2}
   */
  static List<RunResult> jmh(String include, String... parameters) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(include)
            .forks(1)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    options.jvmArgs(JVM_OPTIONS.toArray(String[]::new));
    for (String parameter : parameters) {
      String[] parts = parameter.split("=", 2);
      options.param(parts[0], parts[1].split(",", -1));
    }
    return List.copyOf(new Runner(options.build()).run());
  }

  static double percentile(RunResult result, double rank) {
    return result.getPrimaryResult().getStatistics().getPercentile(rank);
  }

  static double counter(RunResult result, String name) {
    return Objects.requireNonNull(result.getSecondaryResults().get(name)).getScore();
  }

  /** Runs a command with these lines as its input, and returns its output. */
  static String run(List<String> command, List<?> input) throws IOException, InterruptedException {
    return String.join("\n", Programs.run(command, input)).strip();
  }

  /** Returns the path of ast-grep's binary. */
  static String astGrep() throws IOException, InterruptedException {
    return run(List.of(Programs.script("benchmarks/peers/ast-grep")), List.of());
  }

  /** Runs a class of these benchmarks in a JVM of its own, and returns the lines that it prints. */
  static List<String> fork(List<String> options, Class<?> main, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return Programs.run(command, List.of());
  }

  static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns a row of a Markdown table, with numbers to three significant digits. */
  static String row(Object... cells) {
    StringBuilder row = new StringBuilder("|");
    for (Object cell : cells) {
      row.append(' ').append(cell instanceof Double number ? number(number) : cell).append(" |");
    }
    return row.append('\n').toString();
  }

  static String header(Object... titles) {
    return row(titles) + "|---" + "|---:".repeat(titles.length - 1) + "|\n";
  }

  static String number(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  /** Returns the median wall time of each of some commands, which take turns. */
  static double[] medianMillis(List<List<String>> commands, int runs)
      throws IOException, InterruptedException {
    double[][] times = new double[commands.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < times.length; i++) {
        times[i][run] = millis(commands.get(i));
      }
    }
    return Stream.of(times).mapToDouble(Timing::median).toArray();
  }

  private static double millis(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IOException(command + " failed");
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
