/** The command line. */
@NullMarked
package org.yaccls.server.cli;

import org.jspecify.annotations.NullMarked;
