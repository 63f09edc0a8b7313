package dev.holly.benchmarks;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Times an edit in, and a full parse of, one module of short functions, in a process of its own.
 * The sizes take turns. For each it prints the µs of the median edit, of the mean one and of a
 * parse.
 */
public final class ScalingMeasurement {
  static final List<Integer> KILOBYTES = List.of(100, 1000, 10_000);

  private static final int TURNS = 5;
  private static final int EDITS = 4000;

  /** A module's start, one function with {@code #} for its number, and its end. */
  private record Form(String start, String function, String end) {}

  private static final Map<String, Form> FORMS =
      Map.of(
          "elixir",
          new Form(
              "defmodule Big do\n",
              "  def function_#(argument, options) do\n    result = transform(argument, limit: #)\n    {:ok, result, options}\n  end\n\n",
              "end\n"),
          "perl",
          new Form(
              "package Big;\n",
              "sub function_# {\n    my ($argument, %options) = @_;\n    return transform($argument, limit => #);\n}\n\n",
              "1;\n"),
          "java",
          new Form(
              "class Big {\n",
              "  int function_#(int argument, Map options) {\n    int result = transform(argument, #);\n    return result + options.size();\n  }\n\n",
              "}\n"));

  static String module(String language, int kilobytes) {
    Form form = Objects.requireNonNull(FORMS.get(language));
    StringBuilder text = new StringBuilder(form.start);
    for (int i = 0; text.length() < 1000 * kilobytes; i++) {
      text.append(form.function.replace("#", Integer.toString(i)));
    }
    return text.append(form.end).toString();
  }

  private ScalingMeasurement() {}

  public static void main(String[] arguments) throws Exception {
    Language language = Languages.byName(arguments[0]);
    List<String> texts = KILOBYTES.stream().map(size -> module(arguments[0], size)).toList();
    List<Typist> typists = texts.stream().map(text -> new Typist(language, text, "x")).toList();
    Timing.warmUp(
        () -> {
          Document.parse(language, texts.get(0));
          for (Typist typist : typists) {
            Timing.eachMicros(typist::edit, 100);
          }
        });
    double[][] means = new double[texts.size()][TURNS];
    double[][] medians = new double[texts.size()][TURNS];
    double[][] parses = new double[texts.size()][TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < texts.size(); i++) {
        double[] edits = Timing.eachMicros(typists.get(i)::edit, EDITS);
        medians[i][turn] = Timing.median(edits);
        means[i][turn] = Arrays.stream(edits).average().orElseThrow();
      }
      for (int i = 0; i < texts.size(); i++) {
        String text = texts.get(i);
        parses[i][turn] = Timing.meanMicros(() -> Document.parse(language, text));
      }
    }
    for (int i = 0; i < texts.size(); i++) {
      System.out.println(
          Timing.median(medians[i])
              + " "
              + Timing.median(means[i])
              + " "
              + Timing.median(parses[i]));
    }
  }
}
