/**
 * The builtins that test, compare, build, take apart and sort terms.
 *
 * <p>It touches terms and the builtin contracts.
 */
@NullMarked
package org.multilog.core.builtin.term;

import org.jspecify.annotations.NullMarked;
