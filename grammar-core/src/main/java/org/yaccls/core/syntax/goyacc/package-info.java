/** The dialect of goyacc. */
@NullMarked
package org.yaccls.core.syntax.goyacc;

import org.jspecify.annotations.NullMarked;
