/** TOON 4.4 as a lossless, tolerant, incremental tree. {@link dev.holly.toon.Value} reads it. */
@NullMarked
package dev.holly.toon;

import org.jspecify.annotations.NullMarked;
