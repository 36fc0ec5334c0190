/**
 * Symbolic columns and masks, the arithmetic on them, and their translation into a lane program.
 *
 * <p>Every value knows its range, so that most arithmetic needs no overflow check. Equal operations
 * are shared, so work that does not depend on a choice is done once, above it. It touches only lane
 * programs.
 */
@NullMarked
package org.multilog.core.plan.value;

import org.jspecify.annotations.NullMarked;
