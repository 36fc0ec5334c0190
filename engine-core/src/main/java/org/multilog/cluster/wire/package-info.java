/** Terms, parts of regions and failures as the bytes that pass between machines. */
@NullMarked
package org.multilog.cluster.wire;

import org.jspecify.annotations.NullMarked;
