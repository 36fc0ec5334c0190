/** Builtins that no lane program can do, run for the lanes of a subset one by one. */
@NullMarked
package org.multilog.core.multi.calls;

import org.jspecify.annotations.NullMarked;
