/** Search, rewriting and batch edits. */
module dev.holly.refactor {
  requires transitive dev.holly.incremental;

  exports dev.holly.refactor;
}
