/** Conflicts as a user meets them: grouped by cause, ordered for removal, and accepted or not. */
@NullMarked
package org.yaccls.core.conflict;

import org.jspecify.annotations.NullMarked;
