/**
 * What each query sees of the dynamic predicates: transactions, isolation, facts that are local to
 * a query, and changes that the host makes all at once.
 *
 * <p>The database always holds the latest clauses. A query that is to see something else has a
 * {@code Patch} for that predicate, which hides some clauses and adds others. Whoever changes the
 * database first patches the queries that must not see it, so a change costs as much as the clauses
 * that it touches, and a query without patches reads the database directly.
 *
 * <p>It may touch the database and all beneath it.
 */
@NullMarked
package org.multilog.core.view;

import org.jspecify.annotations.NullMarked;
