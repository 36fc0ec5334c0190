/**
 * What a search did at each place in its program: how wide each generator ran, and where and why
 * the search left the lanes. It touches only terms.
 */
@NullMarked
package org.multilog.core.profile;

import org.jspecify.annotations.NullMarked;
