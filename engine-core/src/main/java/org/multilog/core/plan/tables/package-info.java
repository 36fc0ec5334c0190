/** Calls that lanes look up: in facts, or among cases that were worked out while planning. */
@NullMarked
package org.multilog.core.plan.tables;

import org.jspecify.annotations.NullMarked;
