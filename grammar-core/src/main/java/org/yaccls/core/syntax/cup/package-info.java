/** The dialect of CUP. */
@NullMarked
package org.yaccls.core.syntax.cup;

import org.jspecify.annotations.NullMarked;
