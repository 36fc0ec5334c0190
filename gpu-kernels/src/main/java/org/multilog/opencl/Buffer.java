package org.multilog.opencl;

import org.jocl.cl_mem;

/** A run of 32-bit words on the device, on loan from a {@link BufferPool}. */
record Buffer(cl_mem handle, int words) {}
