/**
 * What a predicate written in Java is, and what it may ask of the machine that calls it.
 *
 * <p>It touches only terms.
 */
@NullMarked
package org.multilog.core.spi;

import org.jspecify.annotations.NullMarked;
