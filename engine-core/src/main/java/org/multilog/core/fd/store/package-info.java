/**
 * The constraint store that Prolog sees: domains and constraints in attributes, their propagation,
 * and their compilation for the flat solver.
 */
@NullMarked
package org.multilog.core.fd.store;

import org.jspecify.annotations.NullMarked;
