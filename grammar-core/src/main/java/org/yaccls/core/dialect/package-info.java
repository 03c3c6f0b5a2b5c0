/** Chooses the dialect of a file. */
@NullMarked
package org.yaccls.core.dialect;

import org.jspecify.annotations.NullMarked;
