/** Positions in a text, and the diagnostics that point at them. */
@NullMarked
package org.yaccls.core.text;

import org.jspecify.annotations.NullMarked;
