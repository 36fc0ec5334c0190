/**
 * The sequential machine's side of a region: it offers goals, races the lanes, takes their answers,
 * and catches up when they fall back.
 */
@NullMarked
package org.multilog.core.sld.regions;

import org.jspecify.annotations.NullMarked;
