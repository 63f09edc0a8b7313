/** Shared between the modules of Holly. Not API: it may change in any release. */
@NullMarked
package dev.holly.syntax.internal;

import org.jspecify.annotations.NullMarked;
