/** Why each conflict exists, with derivations as evidence. */
@NullMarked
package org.yaccls.core.explain;

import org.jspecify.annotations.NullMarked;
