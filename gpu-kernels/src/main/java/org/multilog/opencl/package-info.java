/**
 * The {@code opencl} back end: lane programs as OpenCL C 1.2 kernels, run through JOCL.
 *
 * <p>Most programs of a search run too little to repay a build, so one kernel interprets them all.
 * A program that has become hot gets a fused kernel of its own. Both are written from the one table
 * in {@link org.multilog.opencl.Operations}. Every call of JOCL is in {@link
 * org.multilog.opencl.Driver} or {@link org.multilog.opencl.Platforms}.
 *
 * <p>{@link org.multilog.opencl.OpenClRunner} runs one program on columns of the host. {@link
 * org.multilog.opencl.OpenClCount} counts a whole search, whose tree stays on the device.
 */
@NullMarked
package org.multilog.opencl;

import org.jspecify.annotations.NullMarked;
