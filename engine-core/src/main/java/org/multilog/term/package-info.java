/**
 * Prolog terms as immutable values. They belong to no engine, and any thread may use them.
 *
 * <p>{@link org.multilog.term.Term} has the factories and the accessors. No operation here is
 * limited by the depth of a term.
 */
@NullMarked
package org.multilog.term;

import org.jspecify.annotations.NullMarked;
