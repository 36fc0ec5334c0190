/**
 * The {@code opencl} back end: lane programs as OpenCL C 1.2 kernels, run through JOCL.
 *
 * <p>Most programs of a search run too little to repay a build, so one kernel interprets them all.
 * A program that has become hot gets a fused kernel of its own. Both are written from the one table
 * in {@link org.multilog.opencl.Operations}. Every call of JOCL is in {@link
 * org.multilog.opencl.Driver} or {@link org.multilog.opencl.Platforms}.
 */
@NullMarked
package org.multilog.opencl;

import org.jspecify.annotations.NullMarked;
