/** Green and red syntax trees, source text and diagnostics. */
@NullMarked
package dev.holly.syntax;

import org.jspecify.annotations.NullMarked;
