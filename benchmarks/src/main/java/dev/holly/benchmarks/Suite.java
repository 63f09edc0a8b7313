package dev.holly.benchmarks;

import java.util.Map;

/** Measurements that make one section of docs/performance.md. List a new one in {@link Report}. */
interface Suite {
  /** Returns the name on the command line and in the section's markers. */
  String name();

  /** Runs the benchmarks and their peers, and returns the section as Markdown. */
  String run() throws Exception;

  /** Returns the content of each picture of the section, by its file name, after a run. */
  default Map<String, String> pictures() {
    return Map.of();
  }
}
