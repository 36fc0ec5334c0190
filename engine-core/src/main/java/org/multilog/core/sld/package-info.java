/**
 * The sequential machine: all of Prolog, one environment at a time.
 *
 * <p>A clause is compiled, when it first runs, to patterns for its head and a graph of instructions
 * for its body. What is left to do is a chain of immutable frames on the heap, and what is left to
 * try is a chain of choice points, so Prolog's recursion is not bounded by the Java stack. Code
 * that turns out hot is compiled further, to JVM classes. The packages beneath this one all work on
 * the same registers, and so touch each other.
 *
 * <p>It touches the database, arithmetic, the class file writer and what they touch. It meets the
 * multi machine only through the region contracts.
 */
@NullMarked
package org.multilog.core.sld;

import org.jspecify.annotations.NullMarked;
