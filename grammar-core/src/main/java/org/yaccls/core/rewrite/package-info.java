/** Rewrites that remove conflicts or reshape a grammar, one class for each, and the checker that they all pass. */
@NullMarked
package org.yaccls.core.rewrite;

import org.jspecify.annotations.NullMarked;
