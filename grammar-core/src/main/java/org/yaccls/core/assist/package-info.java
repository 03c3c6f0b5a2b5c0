/** Edits that accept a conflict and leave the grammar as it is. */
@NullMarked
package org.yaccls.core.assist;

import org.jspecify.annotations.NullMarked;
