/** Constraints over finite domains. */
@NullMarked
package org.multilog.core.fd;

import org.jspecify.annotations.NullMarked;
