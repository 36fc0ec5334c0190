/**
 * Clauses as the interpreter runs them: patterns for terms, and a graph of instructions for a body.
 */
@NullMarked
package org.multilog.core.sld.code;

import org.jspecify.annotations.NullMarked;
