/** The toolkit for writing a language: lexing, parsing, operators and recovery. */
@NullMarked
package dev.holly.parser;

import org.jspecify.annotations.NullMarked;
