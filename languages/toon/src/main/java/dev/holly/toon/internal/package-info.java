/**
 * The scanner of lines, headers and values that the tree and the Jackson backend share. Not API.
 */
@NullMarked
package dev.holly.toon.internal;

import org.jspecify.annotations.NullMarked;
