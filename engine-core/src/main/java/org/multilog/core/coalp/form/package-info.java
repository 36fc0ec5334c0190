/**
 * Terms as values, for trees that threads share and that nobody binds or backtracks over.
 *
 * <p>It may touch {@code term} and {@code syntax}.
 */
@NullMarked
package org.multilog.core.coalp.form;

import org.jspecify.annotations.NullMarked;
