/** Puts findings into words, and those into Markdown, plain text, JSON and SARIF. */
@NullMarked
package org.yaccls.server.render;

import org.jspecify.annotations.NullMarked;
