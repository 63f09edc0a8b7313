package dev.holly.benchmarks;

/** The scan of a Perl heredoc's declaration. */
final class HeredocSuite implements Suite {
  @Override
  public String name() {
    return "heredoc";
  }

  @Override
  public String run() throws Exception {
    double nanos = Tools.percentile(Tools.jmh("HeredocBenchmark").get(0), 50);
    return Tools.header("", "ns") + Tools.row("Scan of a heredoc declaration", nanos);
  }
}
