/** The dialect of Racc. */
@NullMarked
package org.yaccls.core.syntax.racc;

import org.jspecify.annotations.NullMarked;
