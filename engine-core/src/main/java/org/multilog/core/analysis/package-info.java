/**
 * Reads clauses to predict what a goal does besides binding variables, from the properties that our
 * predicates declare.
 *
 * <p>It touches the region contracts and what lies beneath them.
 */
@NullMarked
package org.multilog.core.analysis;

import org.jspecify.annotations.NullMarked;
