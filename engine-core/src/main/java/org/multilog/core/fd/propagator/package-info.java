/** The propagators of the flat solver. They keep no state of their own, so threads share them. */
@NullMarked
package org.multilog.core.fd.propagator;

import org.jspecify.annotations.NullMarked;
