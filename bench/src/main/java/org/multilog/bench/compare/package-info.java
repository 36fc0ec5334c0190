/**
 * Times MultiLog against other Prologs and plain C, as whole processes.
 *
 * <p>It touches the table of workloads, and runs everything else as a command.
 */
@NullMarked
package org.multilog.bench.compare;

import org.jspecify.annotations.NullMarked;
