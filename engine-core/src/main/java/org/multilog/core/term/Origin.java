package org.multilog.core.term;

/** Where a clause was written. Lines and columns count from 1; a line of 0 means the whole file. */
public record Origin(String file, int line, int column) {}
