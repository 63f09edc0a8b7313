/** Perl 5. */
module dev.holly.perl {
  requires transitive dev.holly.parser;

  exports dev.holly.perl;

  provides dev.holly.parser.Language with
      dev.holly.perl.PerlLanguage;
}
