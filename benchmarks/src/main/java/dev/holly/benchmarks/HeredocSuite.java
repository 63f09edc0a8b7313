package dev.holly.benchmarks;

import dev.holly.conformance.Corpus;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.results.RunResult;

/** Perl's corpus beside PPI, and the scan of a heredoc's declaration. */
final class PpiSuite implements Suite {
  @Override
  public String name() {
    return "ppi";
  }

  @Override
  public String run() throws Exception {
    List<Path> files = Corpus.files("perl");
    double speed =
        Samples.bytes(files)
            / Tools.percentile(Tools.jmh("FullParseBenchmark", "name=perl").get(0), 50);
    String script = Tools.ROOT.resolve("benchmarks/peers/ppi.pl").toString();
    double peerSpeed = Double.parseDouble(Tools.run(List.of("perl", script), files));
    RunResult scan = Tools.jmh("HeredocBenchmark").get(0);
    return Tools.header("", "Holly", "PPI", "Ratio")
        + Tools.row("Full parse, MB/s", speed, peerSpeed, speed / peerSpeed)
        + Tools.row("Scan of a heredoc declaration, ns", Tools.percentile(scan, 50), "", "");
  }
}
