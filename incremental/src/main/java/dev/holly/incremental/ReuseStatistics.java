package dev.holly.incremental;

/**
 * The work behind one version of a document. A text with errors may be parsed twice, strictly and
 * with repairs, and then both passes count.
 *
 * @param charactersExamined how many characters the lexer looked at, each as often as it did
 * @param nodesBuilt how many nodes the grammar finished
 * @param charactersReused how much text was taken from the old tree without a look at it
 * @param runsReused in how many pieces it was taken
 */
public record ReuseStatistics(
    long charactersExamined, long nodesBuilt, long charactersReused, long runsReused) {}
