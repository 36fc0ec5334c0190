/**
 * The environment tree: levels of lanes, the n-streams of their children, and the making of the
 * next level.
 */
@NullMarked
package org.multilog.core.multi.tree;

import org.jspecify.annotations.NullMarked;
