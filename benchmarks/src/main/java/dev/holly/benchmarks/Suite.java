package dev.holly.benchmarks;

/** Measurements that make one section of docs/performance.md. List a new one in {@link Report}. */
interface Suite {
  /** Returns the name on the command line and in the section's markers. */
  String name();

  /** Runs the benchmarks and their peers, and returns the section as Markdown. */
  String run() throws Exception;
}
