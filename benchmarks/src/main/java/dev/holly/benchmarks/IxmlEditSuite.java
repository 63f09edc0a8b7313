package dev.holly.benchmarks;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;

/** What an edit costs in a language from a grammar, against a full parse. */
final class IxmlEditSuite implements Suite {
  @Override
  public String name() {
    return "ixml-edit";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            Tools.header(
                "Mode",
                "Full parse, ms",
                "Median edit, µs",
                "Share, %",
                "Typing `\"`, 90th percentile, µs",
                "Share, %"));
    for (String mode : List.of("standard", "ordered")) {
      double parse = time("parse", mode, 50);
      double edit = time("edit", mode, 50);
      double damage = time("damage", mode, 90);
      out.append(
          Tools.row(mode, parse / 1000, edit, 100 * edit / parse, damage, 100 * damage / parse));
    }
    return out.toString();
  }

  private static double time(String benchmark, String mode, int percentile) throws Exception {
    RunResult result =
        Tools.jmh("IxmlEditBenchmark." + benchmark, "mode=" + mode.toUpperCase(Locale.ROOT)).get(0);
    return Tools.percentile(result, percentile);
  }
}
