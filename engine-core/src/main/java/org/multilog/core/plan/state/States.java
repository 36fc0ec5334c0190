package org.multilog.core.plan.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.plan.state.Skeleton.Grain;
import org.multilog.core.region.Program;
import org.multilog.core.tuning.PlannerTuning;

/**
 * The states of a planner. Only one thread may use it at a time.
 *
 * <p>Each fine skeleton gets a state of its own while that leads to few states. Goals that turn up
 * with lists of too many lengths share a state with the lists on the heap. Goals that turn up with
 * variables in too many patterns share one whose variables are bound in some lanes only.
 */
public final class States {

  /** States that superseded each other. */
  private static final class WideningChain {
    private @Nullable State newest;
  }

  /** The fine skeletons that share their states, once there have been too many. */
  private static final class SharedChains {
    private final List<WideningChain> chains = new ArrayList<>();
    private int variants;
  }

  private final Constants constants;
  private final Program program;
  private final Map<IntKey, WideningChain> fine = new HashMap<>();
  private final Map<IntKey, ListWidening> coarse = new HashMap<>();
  private final Map<List<IntKey>, SharedChains> shortened = new HashMap<>();
  private final Map<IntKey, SharedChains> blurred = new HashMap<>();

  public States(Constants constants, Program program) {
    this.program = program;
    this.constants = constants;
  }

  /** Links those of some exits that need it, each to a state that serves all of its skeleton. */
  public void link(List<Exit> exits) {
    // Admitting one exit can supersede the target of another, so all come in before any is linked.
    WideningChain[] chains = new WideningChain[exits.size()];
    for (int i = 0; i < chains.length; i++) {
      Resolvent resolvent = exits.get(i).resolvent;
      if (resolvent != null && exits.get(i).link() == null) {
        chains[i] = admit(resolvent);
      }
    }
    for (int i = 0; i < chains.length; i++) {
      Exit exit = exits.get(i);
      if (exit.resolvent != null && exit.link() == null) {
        WideningChain chain = chains[i] != null ? chains[i] : admit(exit.resolvent);
        Matcher matcher = new Matcher(Objects.requireNonNull(chain.newest), constants);
        if (!matcher.holds(exit.resolvent)) {
          throw new IllegalStateException("a state does not hold what it was made for");
        }
        exit.setLink(matcher.link());
      }
    }
  }

  private WideningChain admit(Resolvent resolvent) {
    IntKey skeleton = Skeleton.of(resolvent, Grain.FINE, constants, program);
    WideningChain chain = fine.get(skeleton);
    if (chain == null || !hold(chain, resolvent)) {
      chain = found(resolvent);
      fine.put(skeleton, chain);
    }
    return chain;
  }

  /** The chain for a skeleton that has not been seen before. */
  private WideningChain found(Resolvent resolvent) {
    SharedChains patterns =
        shared(blurred, Skeleton.of(resolvent, Grain.BLURRED, constants, program));
    if (patterns.variants++ >= PlannerTuning.MOST_VARIABLE_PATTERNS) {
      return join(patterns, resolvent);
    }
    List<Sym> closed = new ArrayList<>();
    IntKey outline = Skeleton.of(resolvent, Grain.COARSE, constants, program, closed);
    coarse.putIfAbsent(outline, new ListWidening());
    List<IntKey> kept = Objects.requireNonNull(coarse.get(outline)).admit(closed, constants);
    if (kept != null) {
      kept.add(outline);
      return join(shared(shortened, kept), resolvent);
    }
    WideningChain chain = new WideningChain();
    hold(chain, resolvent);
    return chain;
  }

  private WideningChain join(SharedChains shared, Resolvent resolvent) {
    for (WideningChain chain : shared.chains) {
      if (hold(chain, resolvent)) {
        return chain;
      }
    }
    WideningChain chain = new WideningChain();
    chain.newest = Generalizer.join(null, resolvent);
    if (shared.chains.size() < PlannerTuning.MOST_VARIABLE_PATTERNS) {
      shared.chains.add(chain);
    }
    return chain;
  }

  private static <K> SharedChains shared(Map<K, SharedChains> known, K skeleton) {
    SharedChains shared = known.get(skeleton);
    if (shared == null) {
      shared = new SharedChains();
      known.put(skeleton, shared);
    }
    return shared;
  }

  /** Generalises a chain until it holds a resolvent, and says whether that can be done. */
  private boolean hold(WideningChain chain, Resolvent resolvent) {
    State old = chain.newest;
    if (old != null && new Matcher(old, constants).holds(resolvent)) {
      return true;
    }
    State general = Generalizer.join(old, resolvent);
    if (general != null) {
      chain.newest = general;
      if (old != null) {
        old.supersede();
      }
    }
    return general != null;
  }
}
