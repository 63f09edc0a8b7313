/** Holly measured beside its peers. */
@NullMarked
package dev.holly.benchmarks;

import org.jspecify.annotations.NullMarked;
