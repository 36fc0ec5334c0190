/**
 * Units: atomic formulas in a form in which two are equal exactly if they are variants.
 *
 * <p>A <em>frozen</em> term is immutable and pooled. Each structure in it is ground, a term with
 * variables is a {@link org.multilog.core.unit.frozen.Template}, and a variable is a {@link
 * org.multilog.core.unit.frozen.Slot}. To work on one, a process <em>thaws</em> a private copy,
 * which shares all that is ground. Nobody else sees that copy, so no binding is ever undone.
 *
 * <p>It touches only terms.
 */
@NullMarked
package org.multilog.core.unit.frozen;

import org.jspecify.annotations.NullMarked;
