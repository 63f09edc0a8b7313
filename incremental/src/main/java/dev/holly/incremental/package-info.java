/** Documents that reparse only what an edit touched. */
@NullMarked
package dev.holly.incremental;

import org.jspecify.annotations.NullMarked;
