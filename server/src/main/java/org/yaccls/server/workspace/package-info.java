/** Open documents, and when the work on them runs. */
@NullMarked
package org.yaccls.server.workspace;

import org.jspecify.annotations.NullMarked;
