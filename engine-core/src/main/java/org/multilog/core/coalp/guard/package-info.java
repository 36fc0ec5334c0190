/**
 * The guardedness checks, which refuse a program whose coinductive trees may be infinite.
 *
 * <p>It may touch {@code coalp.program}, {@code coalp.form}, {@code strategy} and what is beneath.
 */
@NullMarked
package org.multilog.core.coalp.guard;

import org.jspecify.annotations.NullMarked;
