package org.multilog.core.tuning;

/**
 * The constants that the planner is tuned by. A cost is the sum of {@code Op.cost()} over a lane
 * program.
 */
public final class PlannerTuning {
  // Sizes beyond which goals are left to the sequential machine. They also stop cyclic terms.

  /** The depth of a term. A walk that recurses so far fits a thread's usual stack of 1 MiB. */
  public static final int MOST_DEPTH = 1500;

  /**
   * The nodes of a term as a tree, which is how the planner walks it, however it shares its parts.
   */
  public static final int MOST_TERM_NODES = 1 << 20;

  /** The nodes that one import or the unifications of one plan may visit: about a second's work. */
  public static final int MOST_VISITS = 1 << 22;

  /** The nodes of a state. Each exit to it copies and compares them all. */
  public static final int MOST_STATE_NODES = 40_000;

  /** The nodes of what a builtin gives one lane, whose shape is looked up for every lane. */
  public static final int MOST_RESULT_NODES = 4000;

  /** The cost past which a plan is only being fed by a huge term, or by merges that fail. */
  public static final int RUNAWAY_COST = 1 << 15;

  // How far one plan goes.

  /**
   * The cost at which paths end at their next call. The registers of a longer program leave the
   * cache.
   */
  public static final int PLAN_COST = 6000;

  /**
   * The goals after which paths end at their next call, so that a loop over engine terms is planned
   * in pieces.
   */
  public static final int PLAN_STEPS = 60_000;

  /**
   * The cost up to which a loop over columns is unrolled. Every lane pays for all of it, however
   * soon it is done.
   */
  public static final int LOOP_BUDGET = 320;

  /** The choices within one another, each of which takes Java stack. */
  public static final int MOST_NESTING = 120;

  /**
   * A plan of fewer goals has hardly begun, so what does not fit it will not fit the next either.
   */
  public static final int FRESH_STEPS = 16;

  /** The paths through one goal. Merging them takes time with the square of their number. */
  public static final int MOST_OUTCOMES = 72;

  /** The solutions of an aggregate, or the clauses of a call, that one plan has room for. */
  public static final int MOST_SOLUTIONS = 256;

  /** The fan-out of a test that may well fit, since the product overstates it. */
  public static final int LARGE_TEST = 1 << 16;

  /** The fan-out of a test that is not trusted to fit its plan. */
  public static final int SMALL_TEST = 512;

  /** After more tests than this few lanes are likely to be left, and they are compacted first. */
  public static final int MOST_TESTS_BEFORE_GENERATOR = 2;

  /** After so many escapes from a scope, all its lanes wait: telling them apart would cost more. */
  public static final int MOST_ESCAPES = 24;

  /**
   * The callers among which a recursion is looked for. Longer cycles are rare, and end by the
   * budget of the plan.
   */
  public static final int CALLER_LOOKBACK = 6;

  /** The goals among which the cut that ends a test is looked for, at every choice. */
  public static final int CUT_LOOKAHEAD = 12;

  // Masks.

  /** How many of a mask's newest tests are searched for one that decides a new test. */
  public static final int MASK_HORIZON = 48;

  /** After this much searching in one plan, masks are combined as they come. */
  public static final int MOST_MASK_SEARCHES = 2_000_000;

  /** The most pairs of paths that are compared to show that two merged ones share no lane. */
  public static final int MOST_MASK_PAIRS = 64;

  // Generators.

  /**
   * Up to this many values of a range are tried side by side, so that only survivors get a lane.
   */
  public static final int MOST_UNROLLED = 16;

  /** The same when some lanes have fewer, and would idle. */
  public static final int MOST_UNROLLED_UNEVEN = 8;

  /** The same for the facts that have one key, each of which costs a lookup. */
  public static final int MOST_UNROLLED_ROWS = 12;

  /** The same if all lanes have the same rows, whose work is then done while planning. */
  public static final int MOST_UNROLLED_CONSTANT_ROWS = 32;

  /** In a scope a cut may end the range early, so its first piece is short and the next grow. */
  public static final int FIRST_PIECE = 32;

  /** By this factor, so that most of what is tried comes before the cut. */
  public static final int PIECE_GROWTH = 4;

  /** Up to this size, which already fills many levels. */
  public static final int LAST_PIECE = 1 << 16;

  /** The values that a lane tries between two compactions, when it loops over a range. */
  public static final int VALUES_PER_TURN = 24;

  /** Fewer lanes than this cannot fill a vector, so the values of their range get lanes instead. */
  public static final int FEWEST_TO_LOOP = 16;

  // Which terms stay engine terms.

  /**
   * The shapes of list that the same goals may have before some lists go to the heap. Each is a
   * state to plan.
   */
  public static final int MOST_LIST_SHAPES = 64;

  /** A term with more shapes than this would split the lanes too finely to be worth keeping. */
  public static final int FEW_LIST_SHAPES = 6;

  /** After so many attempts to get by with some lists on the heap, all go there. */
  public static final int MOST_WIDENINGS = 2;

  /** The patterns of unbound variables that the same goals may have before they share a state. */
  public static final int MOST_VARIABLE_PATTERNS = 8;

  /** After so many shapes of results at one place, lists are not worth their states. */
  public static final int MOST_RESULT_SHAPES = 10;

  /**
   * The longest list that a builtin sorts or gives as an engine term. Each element costs a column.
   */
  public static final int SHORT_LIST = 32;

  /** A constant up to this size is spelt out, so that parts of it can become columns. */
  public static final int MOST_SPELT_NODES = 160;

  /**
   * A constant up to this size is compared with a heap term word by word, in reads that paths
   * share.
   */
  public static final int MOST_NODES_TO_READ = 8;

  /**
   * A list that a walk builds stays in its state up to this length, since so few lengths make few
   * states.
   */
  public static final int MOST_PREFIX = 4;

  // Speculation: the turns within which a test is expected to end its walk along a heap list.

  /** At first. Most lists that a search builds are this short. */
  public static final int SHORT_WALK = 8;

  /** After one deoptimisation. */
  public static final int LONG_WALK = 20;

  /** In a call table, whose plan runs only once. */
  public static final int TABLE_WALK = 32;

  // Lane forms.

  /** The pairs of subterms in one comparison, each of which adds operations. */
  public static final int MOST_COMPARED_PAIRS = 256;

  /** The most items of a list that only some lanes keep. The work grows with their square. */
  public static final int MOST_DOUBTFUL = 16;

  /** The longest list in which each place gets a path. */
  public static final int MOST_PLACES = 64;

  /** The goals next to one that a rewrite looks at with it: about the rest of a short clause. */
  public static final int MOST_JOINED_GOALS = 4;

  /** The highest power that is multiplied out. Squaring is shorter beyond it. */
  public static final int MOST_FACTORS = 8;

  /** With more atoms and functors than this, looking among them for closures takes too long. */
  public static final int MOST_CLOSURE_NAMES = 1 << 10;

  /** Every lane pays for the path of every closure, so with more they are opened lane by lane. */
  public static final int MOST_CLOSURE_PATHS = 24;

  // Tables.

  /** Fewer facts than this are as quick to try one by one as to look up. */
  public static final int FEWEST_ROWS = 9;

  /** The most entries that a key indexes directly, 16 MiB of them. Sparser keys are searched. */
  public static final int MOST_INDEX_ENTRIES = 1 << 22;

  /** The cases of a call table, which stays in the cache at this size. */
  public static final int MOST_CALL_CASES = 1 << 15;

  /** The cases of a table that the planner goes through one by one. */
  public static final int MOST_BUILTIN_CASES = 1 << 12;

  /**
   * The nodes of a call, or of a result, in a table. Every call that is planned is scanned this
   * far.
   */
  public static final int MOST_CALL_NODES = 400;

  /** Every table that atoms index grows with their number, so few may be made for a mere case. */
  public static final int MOST_NEW_ATOMS = 64;

  /** Atoms are counted in blocks, so that a few new ones leave the cases as they are. */
  public static final int ATOMS_PER_BLOCK = 8;

  /** Unless a table knows one case in so many, too many lanes would be deoptimised. */
  public static final int FEWEST_KNOWN_IN = 8;

  /** The cost of a call that makes it worth trying a table: about twice that of a lookup. */
  public static final int COSTLY_CALL = 40;

  /** What a lookup costs, with its index. A table must beat that. */
  public static final int LOOKUP_COST = 24;

  /** What each result adds to it. */
  public static final int RESULT_COST = 4;

  /**
   * The calls of one predicate that may prove to have no good table before a plan tries no more.
   */
  public static final int REFUSALS_ON_TRUST = 3;

  /** Running so many cases takes about as long as planning one goal. */
  public static final int CASES_PER_EFFORT = 8;

  // Sections.

  /**
   * The operations on lanes after which dividing a program into sections costs little by
   * comparison.
   */
  public static final long HOT_OPERATIONS = 1L << 26;

  /** A program whose masks combine in more ways than this is left as it is. */
  public static final int MOST_NARROWINGS = 1 << 16;

  /** Fewer operations than cost this much are not worth packing lanes for. */
  public static final int LEAST_SECTION_COST = 20;

  /** A section within another saves nothing unless it leaves out this much of its cost. */
  public static final int LEAST_SECTION_STEP = 6;

  /** And one part in so many of it. */
  public static final int STEPS_PER_SECTION = 12;

  private PlannerTuning() {}
}
