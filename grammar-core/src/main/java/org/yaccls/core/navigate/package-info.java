/** Finds symbols in a text. It needs no tables, so it works on broken and on oversized grammars. */
@NullMarked
package org.yaccls.core.navigate;

import org.jspecify.annotations.NullMarked;
