/** The time that lanes have earned and spent, by which they are chosen and left. */
@NullMarked
package org.multilog.core.multi.policy;

import org.jspecify.annotations.NullMarked;
