/**
 * The builtins that change and inspect the database.
 *
 * <p>It touches the database and what that touches.
 */
@NullMarked
package org.multilog.core.builtin.db;

import org.jspecify.annotations.NullMarked;
