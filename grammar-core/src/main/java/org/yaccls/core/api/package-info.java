/** The library's public surface. Every other package is internal, and may change in any release. */
@NullMarked
package org.yaccls.core.api;

import org.jspecify.annotations.NullMarked;
