/**
 * OpenCL itself: the devices, every call of JOCL, the binaries on disk, and what keeps a driver
 * from harming the JVM. It knows nothing of lane programs or searches.
 */
@NullMarked
package org.multilog.opencl.driver;

import org.jspecify.annotations.NullMarked;
