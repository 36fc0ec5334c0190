/** Makes values of the API from the engine's terms. It is no part of the API. */
@NullMarked
package org.multilog.term.internal;

import org.jspecify.annotations.NullMarked;
