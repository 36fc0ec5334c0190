/** Builtins that read and write data files. */
@NullMarked
package org.multilog.core.builtin.data;

import org.jspecify.annotations.NullMarked;
