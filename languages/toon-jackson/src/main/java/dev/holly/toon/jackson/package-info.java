/** TOON 4.4 for Jackson. Start with {@link dev.holly.toon.jackson.ToonMapper}. */
@NullMarked
package dev.holly.toon.jackson;

import org.jspecify.annotations.NullMarked;
