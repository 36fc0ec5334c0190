/**
 * Coalgebraic logic programming. A coinductive tree is built by term matching alone, so its parts
 * are independent. A derivation step applies one unifier to a whole tree, which then grows further.
 *
 * <p>Trees never change: a step drafts the nodes that its unifier touches and shares the rest with
 * the tree before it. Threads therefore need no locks, within a tree or across trees.
 *
 * <p>It may touch {@code strategy} and what is beneath it.
 */
@NullMarked
package org.multilog.core.coalp;

import org.jspecify.annotations.NullMarked;
