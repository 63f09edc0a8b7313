/** Coverage-guided fuzz targets for Jazzer. Not published. */
@NullMarked
package dev.holly.targets;

import org.jspecify.annotations.NullMarked;
