/** Runs the tables on a sentence of tokens. No action is ever executed. */
@NullMarked
package org.yaccls.core.run;

import org.jspecify.annotations.NullMarked;
