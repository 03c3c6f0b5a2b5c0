/** The dialect of Lrama, which builds Ruby's parser. */
@NullMarked
package org.yaccls.core.syntax.lrama;

import org.jspecify.annotations.NullMarked;
