/** Int containers, graph algorithms and cancellation, with no knowledge of grammars. */
@NullMarked
package org.yaccls.core.support;

import org.jspecify.annotations.NullMarked;
