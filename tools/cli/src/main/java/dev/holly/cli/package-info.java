/** The holly command. */
@NullMarked
package dev.holly.cli;

import org.jspecify.annotations.NullMarked;
