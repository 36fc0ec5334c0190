/** The constraints of the store, and the translation of expressions and formulas into them. */
@NullMarked
package org.multilog.core.fd.constraint;

import org.jspecify.annotations.NullMarked;
