package org.multilog.opencl;

import org.multilog.opencl.driver.Buffer;

/** Words on the device that a kernel may read: the first {@link #length} of a buffer. */
interface Words {
  Buffer buffer();

  int length();
}
