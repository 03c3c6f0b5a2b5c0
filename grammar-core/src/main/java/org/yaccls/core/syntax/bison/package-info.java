/** The dialect of Bison 3.8, which includes POSIX yacc. */
@NullMarked
package org.yaccls.core.syntax.bison;

import org.jspecify.annotations.NullMarked;
