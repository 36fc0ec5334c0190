package org.multilog.core.multi.worker;

/** The segment that a region's own thread takes answers from. */
public final class AnswerSegment extends org.multilog.core.region.schedule.AnswerSegment {}
