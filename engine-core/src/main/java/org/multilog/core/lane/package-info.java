/**
 * Lane programs, the data that they work on, and the back ends that run them on the CPU.
 *
 * <p>A lane program is all that a back end sees of a search: straight-line, total operations on
 * columns of numbers. This package touches only terms and the profile.
 */
@NullMarked
package org.multilog.core.lane;

import org.jspecify.annotations.NullMarked;
