/** What the readers of all dialects are built from. */
@NullMarked
package org.yaccls.core.syntax.reader;

import org.jspecify.annotations.NullMarked;
