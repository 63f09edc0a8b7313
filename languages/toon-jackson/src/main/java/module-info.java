/** TOON as a Jackson format. */
module dev.holly.toon.jackson {
  requires dev.holly.toon;
  requires transitive tools.jackson.databind;

  exports dev.holly.toon.jackson;

  provides tools.jackson.core.TokenStreamFactory with
      dev.holly.toon.jackson.ToonFactory;
  provides tools.jackson.databind.ObjectMapper with
      dev.holly.toon.jackson.ToonMapper;
}
