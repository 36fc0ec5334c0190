package org.multilog.core.profile;

/** How a search left the lanes. */
public enum Departure {
  /** A {@code disj} goal ran on the sequential machine from its start. */
  REFUSED("never entered the lanes", "call"),
  /** The answers of a region went on, one at a time, on the sequential machine. */
  ENDED("went on one answer at a time", "answer"),
  /** A builtin ran inside a region, once for each lane. */
  LANE_BY_LANE("ran lane by lane", "lane"),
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
