package dev.holly.parser.internal;

import dev.holly.syntax.internal.Green;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a parse.
 *
 * @param runnerUp the tree of the pass that lost, kept so that both passes are incremental
 */
public record ParseResult(Green root, @Nullable Green runnerUp, Work work) {}
