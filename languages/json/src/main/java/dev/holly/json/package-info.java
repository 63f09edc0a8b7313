/** JSON (RFC 8259) with error recovery. */
@NullMarked
package dev.holly.json;

import org.jspecify.annotations.NullMarked;
