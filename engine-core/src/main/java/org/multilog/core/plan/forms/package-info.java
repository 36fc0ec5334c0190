/** The lane forms of builtins: what a call becomes when its arguments hold columns. */
@NullMarked
package org.multilog.core.plan.forms;

import org.jspecify.annotations.NullMarked;
