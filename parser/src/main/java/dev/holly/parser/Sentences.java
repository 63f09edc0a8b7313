package dev.holly.parser;

/**
 * The {@linkplain Language#capability capability} of making up texts, for a fuzzer to start from.
 */
public interface Sentences {
  /**
   * Returns a text that depends only on the arguments, and is valid as far as the language can
   * arrange it.
   *
   * @param size about how many characters are wanted; a grammar may force more or fewer
   */
  String sentence(long seed, int size);
}
