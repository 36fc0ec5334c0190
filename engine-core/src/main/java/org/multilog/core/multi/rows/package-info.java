/** Lanes as Prolog goals and facts, which a sequential machine or another JVM can carry on from. */
@NullMarked
package org.multilog.core.multi.rows;

import org.jspecify.annotations.NullMarked;
