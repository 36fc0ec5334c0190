/**
 * The builtins under {@code library(clpfd)}.
 *
 * <p>There are two solvers. Constraints are posted one at a time to the {@code store}, which is
 * exact over all integers and lives in attributes, under the trail of Prolog. When labelling starts
 * the network is fixed, so it is compiled for the {@code solver}, which keeps 64-bit domains in one
 * array and can be searched on many threads.
 */
@NullMarked
package org.multilog.core.fd;

import org.jspecify.annotations.NullMarked;
