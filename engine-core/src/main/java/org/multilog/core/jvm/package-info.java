/**
 * Defines hidden classes at run time, with ASM. It knows nothing of Prolog, and is the only package
 * that sees ASM.
 */
@NullMarked
package org.multilog.core.jvm;

import org.jspecify.annotations.NullMarked;
