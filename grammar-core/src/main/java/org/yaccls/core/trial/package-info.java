/** Trying a sentence: reading its words, and the modes in which its conflicts are resolved. */
@NullMarked
package org.yaccls.core.trial;

import org.jspecify.annotations.NullMarked;
