/** Elixir 1.18: parser, typed views, outline and quoted AST. */
@NullMarked
package dev.holly.elixir;

import org.jspecify.annotations.NullMarked;
