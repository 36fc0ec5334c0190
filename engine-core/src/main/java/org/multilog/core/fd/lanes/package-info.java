/**
 * The data-parallel form of labelling: many nodes of the search are propagated at once, by a lane
 * program that any back end can run.
 */
@NullMarked
package org.multilog.core.fd.lanes;

import org.jspecify.annotations.NullMarked;
