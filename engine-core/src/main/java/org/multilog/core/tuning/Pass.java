package org.multilog.core.tuning;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The optimisations, in the order in which a goal meets them on its way to being run. Each can be
 * switched off, which changes nothing but speed, and stays only while {@code bench/passes} shows it
 * to pay. Each example has the goals before and after, in which a variable with a {@code #} is a
 * column.
 */
public enum Pass {
  /**
   * Gives a path to each closure that a column can hold.
   *
   * <pre>
   * call(Op#, X, Y)
   * ( Op# = double, double(X, Y) ; Op# = halve, halve(X, Y) )
   * </pre>
   */
  CLOSURE_DISPATCH,

  /**
   * Makes a {@code findall/3}, a count or a sum over a few solutions arithmetic on masks.
   *
   * <pre>
   * aggregate_all(count, (member(X, [A#, B#]), X > 0), N)
   * ( A# > 0 -> I = 1 ; I = 0 ), ( B# > 0 -> J = 1 ; J = 0 ), N is I + J
   * </pre>
   */
  AGGREGATION,

  /**
   * Chooses a place in an engine term together with the goals that use it, so that the paths can
   * meet.
   *
   * <pre>
   * arg(I#, board(A, B), S), S = x
   * ( I# = 1, A = x ; I# = 2, B = x )
   * </pre>
   */
  INDEXED_ACCESS,

  /**
   * Sorts a short list by a network of exchanges.
   *
   * <pre>
   * msort([A#, B#], L)
   * ( B# @&lt; A# -> X = B#, Y = A# ; X = A#, Y = B# ), L = [X, Y]
   * </pre>
   */
  SORTING_NETWORKS,

  /**
   * Spells and reads numbers by arithmetic, with a path for each number of digits.
   *
   * <pre>
   * number_codes(N#, Cs)
   * ( N# &lt; 10, A is 48 + N#, Cs = [A] ; N# >= 10, A is 48 + N# // 10, B is 48 + N# mod 10, Cs = [A, B] )
   * </pre>
   */
  DIGITS,

  /**
   * Gives a lane to each block of 32 values, where few of a range will reach an aggregate.
   *
   * <pre>
   * findall(D, (between(1, N#, D), N# mod D =:= 0), Ds)
   * findall(D, (between(0, Blocks, B), F is 1 + 32 * B, ( D is F ; D is F + 1 ; ... ), D =&lt; N#, N# mod D =:= 0), Ds)
   * </pre>
   */
  RANGE_BLOCKS,

  /**
   * Has each lane loop over a range that is only searched for a value to cut at.
   *
   * <pre>
   * between(2, N#, D), N# mod D =:= 0, !
   * ( D = 2 ; D = 3 ; ... ; D = 9 ; between(10, N#, D) ), D =&lt; N#, N# mod D =:= 0, !
   * </pre>
   */
  RANGE_LOOPS,

  /**
   * Moves arithmetic before a range whose value it does not need, where no error could change.
   *
   * <pre>
   * between(1, 99, B), A# > 5, A# * A# + B =:= 70
   * A# > 5, T is A# * A#, between(1, 99, B), T + B =:= 70
   * </pre>
   */
  HOISTING,

  /**
   * Calls a builtin that has no lane form for each of its few cases, while planning.
   *
   * <pre>
   * char_code(C#, N)
   * case_of(C#, I), arg(I, codes(97, 98, 99), N)
   * </pre>
   */
  BUILTIN_TABLES,

  /**
   * Keeps a test that searches a list on the heap within one plan. {@code memberchk/2} is one
   * operation, and any other walk is unrolled in the speculation that the list is short.
   *
   * <pre>
   * \+ member(X#, L#)
   * ( L# = [] ; L# = [A], X# \= A ; ... ; longer_than_8(L#), deoptimise )
   * </pre>
   */
  HEAP_SEARCHES,

  /**
   * Reads many ground facts through an index, in the place of trying each clause.
   *
   * <pre>
   * edge(A#, B)
   * bucket(A#, Start, Count), between(1, Count, I), Row is Start + I, arg(Row, targets(...), B)
   * </pre>
   */
  FACT_TABLES,

  /**
   * Runs a costly call once, with a lane for each of its few cases, and then looks it up.
   *
   * <pre>
   * prime(N#)    % with N# in 0..127
   * I is N# + 1, arg(I, prime(no, no, yes, yes, no, ...), yes)
   * </pre>
   */
  CALL_TABLES,

  /**
   * Merges paths that share no lane, so that what follows them is planned and run once.
   *
   * <pre>
   * ( A# > 0, X = 1, rest(X) ; A# =&lt; 0, X = 2, rest(X) )
   * X# = select(A# > 0, 1, 2), rest(X#)
   * </pre>
   */
  RECONVERGENCE,

  /**
   * Lets a merge reuse a selection of the merge before it.
   *
   * <pre>
   * X# = select(I# =&lt; 2, select(I# = 1, B#, A#), A#)
   * X# = select(I# = 1, B#, A#)
   * </pre>
   */
  SELECTION_REUSE,

  /**
   * Keeps the list that a walk along the heap is building out of the states of that walk.
   *
   * <pre>
   * keep(L#, Tail), use([A#, B#, C#, D#, E#|Tail])
   * keep(L#, Tail), '$onto'(Reversed#, Tail, List), use(List)    % Reversed# is [E, D, C, B, A]
   * </pre>
   */
  ACCUMULATORS,

  /**
   * Packs the lanes of a hot plan that are still alive, and runs its later tests on them alone.
   *
   * <pre>
   * test1(X#), test2(X#)    % each on all lanes, under a mask
   * test1(X#), pack, test2(X#), unpack
   * </pre>
   */
  SECTIONS,

  /**
   * Sorts, filters and reverses lists where they lie on the heap, without making terms of them.
   *
   * <pre>
   * reverse(L#, R)    % a step of the lanes for each element
   * '$onto'(L#, [], R)    % one loop in each lane
   * </pre>
   */
  HEAP_LISTS,

  /**
   * Draws wider levels while their subsets are narrow. The goals stay as they are.
   *
   * <pre>
   * steps(X#, S#)    % on the 200 lanes that are left of 4,096
   * steps(X#, S#)    % on the 3,200 that are left of 65,536
   * </pre>
   */
  LEVEL_WIDENING,

  /**
   * Runs several operations of a hot plan in one loop, which keeps their values in registers.
   *
   * <pre>
   * T# is 3 * X#, Y# is T# + 1    % a loop and a column for each
   * Y# is 3 * X# + 1              % one loop
   * </pre>
   */
  LOOP_FUSION,

  /**
   * Generates a range and tests it in one loop, so that only the survivors get lanes.
   *
   * <pre>
   * between(1, N#, C), C * C =:= S#    % a lane for each C, with a copy of S
   * between(1, N#, C), C * C =:= S#    % a loop for each S, and a lane for each C that passes
   * </pre>
   */
  RANGE_SCANS;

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
