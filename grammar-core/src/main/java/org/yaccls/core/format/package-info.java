/** Lays out the rules of a grammar as most of them already are. */
@NullMarked
package org.yaccls.core.format;

import org.jspecify.annotations.NullMarked;
