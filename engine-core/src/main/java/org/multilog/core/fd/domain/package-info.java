/** Sets of integers of any size, and what the arithmetic operations make of them. */
@NullMarked
package org.multilog.core.fd.domain;

import org.jspecify.annotations.NullMarked;
