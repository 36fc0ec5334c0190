/**
 * Finite domains in a flat array, with a trail and a propagation queue. It knows nothing of Prolog
 * variables or machines.
 */
@NullMarked
package org.multilog.core.fd.solver;

import org.jspecify.annotations.NullMarked;
