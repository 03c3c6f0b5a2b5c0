/** Symbols and rules as ints, with no dialect and no positions. */
@NullMarked
package org.yaccls.core.grammar;

import org.jspecify.annotations.NullMarked;
