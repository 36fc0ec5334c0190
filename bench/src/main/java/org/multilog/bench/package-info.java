/**
 * JMH benchmarks. Each checks its result, so that a wrong answer has no time.
 *
 * <p>Those of whole queries touch only the public API.
 */
@NullMarked
package org.multilog.bench;

import org.jspecify.annotations.NullMarked;
