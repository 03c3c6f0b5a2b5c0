/** What is read from disk: grammar files and the project file. */
@NullMarked
package org.yaccls.server.project;

import org.jspecify.annotations.NullMarked;
