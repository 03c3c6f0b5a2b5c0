/** Lossless syntax trees, and the dialect-neutral definition that every dialect is read into. */
@NullMarked
package org.yaccls.core.syntax;

import org.jspecify.annotations.NullMarked;
