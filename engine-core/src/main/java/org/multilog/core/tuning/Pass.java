package org.multilog.core.tuning;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The optimisations. */
public enum Pass {
RECONVERGENCE,
UNIONS,
LIST_UNIONS,
GENERATOR_FUSION,
TRACE_SELECTION,
LOOP_SHORTENING,
DUPLICATION_LIMIT,
CALL_TABLES,
BUILTIN_TABLES,
FACT_TABLES,
HOISTING,
RANGE_LOOPS,
RANGE_BLOCKS,
AGGREGATION,
SORTING_NETWORKS,
DIGITS,
INDEXED_ACCESS,
ACCUMULATORS,
MEMBERSHIP,
CLOSURE_DISPATCH,
BOUNDED_WALKS,
SECTIONS,
HEAP_ARITHMETIC,
HEAP_LISTS,
CALL_MEMO,
LEVEL_FILLING,
LEVEL_WIDENING,
SELECTION_REUSE;

  /** The system property that lists, between commas, the passes to switch off. */
  public static final String PROPERTY = "multilog.without";

  /** The passes that the {@link #PROPERTY} names. */
  public static Set<Pass> switchedOff() {
    String words = System.getProperty(PROPERTY, "");
    Set<Pass> passes = new HashSet<>();
    for (String word : words.isEmpty() ? new String[0] : words.split(",", -1)) {
      passes.add(named(word));
    }
    return Set.copyOf(passes);
  }

  private static Pass named(String word) {
    for (Pass pass : values()) {
      if (pass.toString().equals(word)) {
        return pass;
      }
    }
    throw new IllegalArgumentException(
        PROPERTY + " names '" + word + "', which is none of " + List.of(values()));
  }

  /** Its name in the {@link #PROPERTY} and in reports, such as {@code call-tables}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
