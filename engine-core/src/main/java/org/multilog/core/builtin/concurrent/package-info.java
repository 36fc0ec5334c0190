/** Builtins for queries that share an engine. */
@NullMarked
package org.multilog.core.builtin.concurrent;

import org.jspecify.annotations.NullMarked;
