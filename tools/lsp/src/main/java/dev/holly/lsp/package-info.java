/**
 * What an editor asks of a syntax tree: in process through {@code Workspace}, or over the Language
 * Server Protocol through {@code LanguageServer}.
 */
@NullMarked
package dev.holly.lsp;

import org.jspecify.annotations.NullMarked;
