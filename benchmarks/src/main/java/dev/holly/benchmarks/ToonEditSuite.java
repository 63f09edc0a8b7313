package dev.holly.benchmarks;

/** How the cost of an edit grows with the rows of a TOON table. */
final class ToonEditSuite implements Suite {
  @Override
  public String name() {
    return "toon-edits";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(Tools.header("Form", "10,000 rows, µs", "1,000,000 rows, µs", "Ratio"));
    for (boolean keyed : new boolean[] {false, true}) {
      double small = median(keyed, 10_000);
      double large = median(keyed, 1_000_000);
      out.append(Tools.row(keyed ? "keyed table" : "table", small, large, large / small));
    }
    return out.toString();
  }

  private static double median(boolean keyed, int rows) throws Exception {
    return Tools.percentile(
        Tools.jmh("ToonEditBenchmark", "keyed=" + keyed, "rows=" + rows).get(0), 50);
  }
}
