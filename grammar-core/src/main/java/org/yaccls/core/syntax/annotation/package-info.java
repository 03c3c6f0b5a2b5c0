/** Kobelev's notation for expected conflicts, written in the comments of any dialect. */
@NullMarked
package org.yaccls.core.syntax.annotation;

import org.jspecify.annotations.NullMarked;
