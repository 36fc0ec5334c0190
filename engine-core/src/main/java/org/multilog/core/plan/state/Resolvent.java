package org.multilog.core.plan.state;

import java.util.List;

/**
 * The goals that lanes have left, with variables as slots numbered in order of appearance.
 *
 * @param depth the number of scopes that the lanes are in
 */
public record Resolvent(List<Step> steps, int variables, int depth, Lineage lineage) {}
