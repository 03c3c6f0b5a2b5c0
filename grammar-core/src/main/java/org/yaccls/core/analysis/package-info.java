/** The entry point of the library: from a text to its diagnostics, tables and conflicts. */
@NullMarked
package org.yaccls.core.analysis;

import org.jspecify.annotations.NullMarked;
