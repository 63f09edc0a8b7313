package dev.holly.lsp;

/**
 * Lines that an editor can fold away. The first one stays in sight.
 *
 * @param firstLine counted from 1
 * @param lastLine the last line to hide, which is not that of a closer that starts its line
 * @param comment whether the lines are comments
 */
public record Fold(int firstLine, int lastLine, boolean comment) {}
