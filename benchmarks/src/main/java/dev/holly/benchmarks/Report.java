package dev.holly.benchmarks;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs suites, prints their tables, and with {@code --write} puts them into the documentation. */
public final class Report {
  private static final List<Suite> SUITES =
      List.of(
          new TreeSitterSuite("elixir"),
          new TreeSitterSuite("perl"),
          new TreeSitterSuite("java"),
          new TypingSuite(),
          new NamesSuite(),
          new HeredocSuite(),
          new ScalingSuite(),
          new CommandSuite(),
          new ToonReadSuite(),
          new ToonEditSuite(),
          new IxmlSuite(),
          new IxmlEditSuite(),
          new SearchSuite(),
          new RulesSuite(),
          new ServerSuite(),
          new HostileSuite());

  private Report() {}

  public static void main(String[] args) throws Exception {
    List<String> names = new ArrayList<>(List.of(args));
    boolean write = names.remove("--write");
    List<String> known = SUITES.stream().map(Suite::name).toList();
    if (!known.containsAll(names)) {
      System.err.println("usage: benchmarks/run [--write] [" + String.join("|", known) + "]...");
      System.exit(2);
    }
    for (Suite suite : SUITES) {
      if (names.isEmpty() || names.contains(suite.name())) {
        String section = suite.run();
        System.out.println("## " + suite.name() + "\n\n" + section);
        if (write) {
          Page.PERFORMANCE.replace(suite.name(), section);
          for (Map.Entry<String, String> picture : suite.pictures().entrySet()) {
            Files.writeString(
                Tools.ROOT.resolve("docs").resolve(picture.getKey()), picture.getValue());
          }
        }
      }
    }
    if (write) {
      Page.README.replace("figures", Headlines.section());
    }
  }
}
