/**
 * Prolog text: decoding it, reading terms from it and writing terms as it.
 *
 * <p>{@link org.multilog.core.syntax.TermReader} and {@link org.multilog.core.syntax.TermWriter}
 * keep their own stacks, so the depth of a term is limited by memory alone. It touches only terms.
 */
@NullMarked
package org.multilog.core.syntax;

import org.jspecify.annotations.NullMarked;
