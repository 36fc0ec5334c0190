/**
 * The database: predicates, their clauses under the logical update view, and their indexes. Readers
 * take no lock, so any number of queries share one database.
 *
 * <p>It touches terms, the builtin contracts and the region contracts.
 */
@NullMarked
package org.multilog.core.db;

import org.jspecify.annotations.NullMarked;
