/** LR automata, their lookaheads, and the decisions that precedence makes in them. */
@NullMarked
package org.yaccls.core.automaton;

import org.jspecify.annotations.NullMarked;
