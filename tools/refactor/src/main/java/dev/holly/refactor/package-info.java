/** Search, rewrite and batch edits that keep comments, layout and meaning, for any language. */
@NullMarked
package dev.holly.refactor;

import org.jspecify.annotations.NullMarked;
