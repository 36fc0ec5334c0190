/** Cuts, exceptions and aggregates that reach over many lanes, decided in Prolog's order. */
@NullMarked
package org.multilog.core.multi.scope;

import org.jspecify.annotations.NullMarked;
