/**
 * Writes Java class files, as little of the format as compiled predicates need.
 *
 * <p>It touches nothing but the JDK.
 */
@NullMarked
package org.multilog.core.jvm;

import org.jspecify.annotations.NullMarked;
