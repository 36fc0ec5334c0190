package org.multilog.core.term;

/** An atomic handle on something outside Prolog, such as a stream. It is written as its string. */
public abstract non-sealed class Opaque extends Term {}
