/** A small language to copy: definitions such as {@code area = pi * square(r);}. */
@NullMarked
package example.calculator;

import org.jspecify.annotations.NullMarked;
