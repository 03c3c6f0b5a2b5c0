/** Reads from a flex file which tokens it returns, and for what text. Its code is searched as text, and never run. */
@NullMarked
package org.yaccls.core.flex;

import org.jspecify.annotations.NullMarked;
