/** Changes a grammar's text: alternatives with their actions, declarations, and the layout around them. */
@NullMarked
package org.yaccls.core.edit;

import org.jspecify.annotations.NullMarked;
