/** SAIDE's catalogue: well-known shapes of conflict, recognised by structure, with advice for each. */
@NullMarked
package org.yaccls.core.catalogue;

import org.jspecify.annotations.NullMarked;
