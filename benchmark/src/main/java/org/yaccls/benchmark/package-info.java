/** The benchmark. Its method is described in docs/performance.md. */
@NullMarked
package org.yaccls.benchmark;

import org.jspecify.annotations.NullMarked;
