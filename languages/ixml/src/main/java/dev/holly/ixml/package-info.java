/** Invisible XML: {@link dev.holly.ixml.Ixml} makes a language from a grammar file. */
@NullMarked
package dev.holly.ixml;

import org.jspecify.annotations.NullMarked;
