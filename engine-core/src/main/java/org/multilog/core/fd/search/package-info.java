/** Depth-first search over the flat solver, on one thread or many, in the same order. */
@NullMarked
package org.multilog.core.fd.search;

import org.jspecify.annotations.NullMarked;
