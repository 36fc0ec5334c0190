package org.multilog.opencl.driver;

import org.jocl.cl_mem;

/** A run of 32-bit words on the device. */
public record Buffer(cl_mem handle, int words) {}
