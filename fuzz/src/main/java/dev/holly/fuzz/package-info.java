/** Tests of the four promises, for any language. */
@NullMarked
package dev.holly.fuzz;

import org.jspecify.annotations.NullMarked;
