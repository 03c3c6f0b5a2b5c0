/** The protocol: thin handlers, and the only package that knows LSP4J. */
@NullMarked
package org.yaccls.server.lsp;

import org.jspecify.annotations.NullMarked;
