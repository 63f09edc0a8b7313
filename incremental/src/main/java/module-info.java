/** Documents that reparse only what an edit touched. */
module dev.holly.incremental {
  requires transitive dev.holly.parser;
  requires org.eclipse.collections.api;
  requires org.eclipse.collections.impl;

  exports dev.holly.incremental;
}
