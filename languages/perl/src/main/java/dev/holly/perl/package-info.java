/** Perl 5 as a document: tokens, expression trees and heredocs, without running any code. */
@NullMarked
package dev.holly.perl;

import org.jspecify.annotations.NullMarked;
