/**
 * The border between the two machines. The sequential machine offers goals and shows what follows
 * them; the multi machine answers with a lazy stream in the order of Prolog.
 *
 * <p>It touches only terms and the builtin contracts, so neither machine knows the other.
 */
@NullMarked
package org.multilog.core.region;

import org.jspecify.annotations.NullMarked;
