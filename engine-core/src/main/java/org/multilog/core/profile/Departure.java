package org.multilog.core.profile;

/** How a search left the lanes. */
public enum Departure {
  /** A goal was offered to the lanes, but ran on the sequential machine. */
  REFUSED("stayed out of the lanes", "time"),
  /** The answers of a region went on, one at a time, on the sequential machine. */
  ENDED("went on one answer at a time", "answer"),
  /** A builtin ran inside a region, once for each lane. */
  LANE_BY_LANE("ran lane by lane", "lane"),
  /** A region ran to its end, on the extra time that a profile gives it. */
  LOST("would not stay in the lanes without a profile", "time"),
  /** Sequential machines finished what the lanes had begun. */
  HANDED_OVER("went on sequentially from where the lanes stood", "time"),
  /** The sequential machine had to run a region again. */
  FELL_BACK("fell back to the sequential machine", "time");

  final String text;

  /** What is counted. */
  final String unit;

  Departure(String text, String unit) {
    this.text = text;
    this.unit = unit;
  }
}
