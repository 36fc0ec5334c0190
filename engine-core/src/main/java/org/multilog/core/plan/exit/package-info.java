/** The ends of paths: each becomes an exit, with a snapshot of the goals that are left. */
@NullMarked
package org.multilog.core.plan.exit;

import org.jspecify.annotations.NullMarked;
