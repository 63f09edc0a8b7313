/** Corpora and oracles for the project's own tests and benchmarks. Not published. */
@NullMarked
package dev.holly.conformance;

import org.jspecify.annotations.NullMarked;
