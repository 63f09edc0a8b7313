package dev.holly.benchmarks;

import org.openjdk.jmh.results.RunResult;

/** Invisible XML's speed from text to XML, beside Markup Blitz. */
final class IxmlSuite implements Suite {
  @Override
  public String name() {
    return "ixml";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(Tools.header("Grammar", "Holly, MB/s", "Markup Blitz, MB/s", "Ratio"));
    for (String name : IxmlWorkloads.NAMES) {
      double holly = speed(name, "holly");
      double blitz = speed(name, "blitz");
      out.append(Tools.row(name, holly, blitz, holly / blitz));
    }
    return out.toString();
  }

  private static double speed(String name, String engine) throws Exception {
    RunResult result = Tools.jmh("IxmlBenchmark", "name=" + name, "engine=" + engine).get(0);
    return IxmlWorkloads.text(name, IxmlBenchmark.SIZE).length() / Tools.percentile(result, 50);
  }
}
