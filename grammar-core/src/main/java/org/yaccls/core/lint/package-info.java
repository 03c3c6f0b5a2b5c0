/** Checks on a grammar other than its conflicts, one class for each. */
@NullMarked
package org.yaccls.core.lint;

import org.jspecify.annotations.NullMarked;
