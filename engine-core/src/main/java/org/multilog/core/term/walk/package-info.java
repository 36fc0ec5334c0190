/**
 * Operations on whole terms: copying, comparing and searching. All end on cyclic terms, and none
 * recurses on the Java stack without a bound.
 */
@NullMarked
package org.multilog.core.term.walk;

import org.jspecify.annotations.NullMarked;
