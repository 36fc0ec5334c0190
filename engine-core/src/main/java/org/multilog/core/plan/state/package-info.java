/**
 * States, and the exits that lead from one to the next.
 *
 * <p>This is where lanes reconverge: exits whose goals have the same shape are linked to one state,
 * and what they disagree on becomes a column. It touches terms, lane programs and symbolic values.
 */
@NullMarked
package org.multilog.core.plan.state;

import org.jspecify.annotations.NullMarked;
