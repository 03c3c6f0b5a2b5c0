/** Conflicts that stay on purpose: Kobelev's expected conflicts and nested grammars, and postponed ones. */
@NullMarked
package org.yaccls.core.expected;

import org.jspecify.annotations.NullMarked;
