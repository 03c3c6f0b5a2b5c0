/** The dialect of Happy, plain or literate. */
@NullMarked
package org.yaccls.core.syntax.happy;

import org.jspecify.annotations.NullMarked;
