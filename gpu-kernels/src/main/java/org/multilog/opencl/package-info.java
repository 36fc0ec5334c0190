/**
 * The {@code opencl} back end: lane programs as OpenCL C 1.2 kernels, run through JOCL.
 *
 * <p>One kernel interprets any program, until a fused kernel for that program has been built in the
 * background. Both are written from the one table in {@link org.multilog.opencl.Operations}.
 *
 * <p>{@link org.multilog.opencl.OpenClSearch} counts or lists a whole search, whose tree stays on
 * the device. {@link org.multilog.opencl.OpenClRunner} runs one program on columns of the host.
 */
@NullMarked
package org.multilog.opencl;

import org.jspecify.annotations.NullMarked;
