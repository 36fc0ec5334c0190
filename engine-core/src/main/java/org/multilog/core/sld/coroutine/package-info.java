/** Further machines of one query, which tabling suspends and resumes. */
@NullMarked
package org.multilog.core.sld.coroutine;

import org.jspecify.annotations.NullMarked;
