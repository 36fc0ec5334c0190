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
  private static final class Family {
    private @Nullable State newest;
  }

  /** The fine skeletons that share their states, once there have been too many. */
  private static final class Clan {
    private final List<Family> families = new ArrayList<>();
    private int variants;
  }

  private final Constants constants;
  private final Program program;
  private final Map<Tokens, Family> fine = new HashMap<>();
  private final Map<Tokens, Lengths> coarse = new HashMap<>();
  private final Map<List<Tokens>, Clan> shortened = new HashMap<>();
  private final Map<Tokens, Clan> blurred = new HashMap<>();

  public States(Constants constants, Program program) {
    this.program = program;
    this.constants = constants;
  }

  /** Links those of some exits that need it, each to a state that serves all of its skeleton. */
  public void link(List<Exit> exits) {
    // Admitting one exit can supersede the target of another, so all come in before any is linked.
    Family[] families = new Family[exits.size()];
    for (int i = 0; i < families.length; i++) {
      Resolvent resolvent = exits.get(i).resolvent;
      if (resolvent != null && exits.get(i).link() == null) {
        families[i] = admit(resolvent);
      }
    }
    for (int i = 0; i < families.length; i++) {
      Exit exit = exits.get(i);
      if (exit.resolvent != null && exit.link() == null) {
        Family family = families[i] != null ? families[i] : admit(exit.resolvent);
        Matcher matcher = new Matcher(Objects.requireNonNull(family.newest), constants);
        if (!matcher.holds(exit.resolvent)) {
          throw new IllegalStateException("a state does not hold what it was made for");
        }
        exit.setLink(matcher.link());
      }
    }
  }

  private Family admit(Resolvent resolvent) {
    Tokens skeleton = Skeleton.of(resolvent, Grain.FINE, constants, program);
    Family family = fine.get(skeleton);
    if (family == null || !hold(family, resolvent)) {
      family = found(resolvent);
      fine.put(skeleton, family);
    }
    return family;
  }

  /** The family for a skeleton that has not been seen before. */
  private Family found(Resolvent resolvent) {
    Clan patterns = clan(blurred, Skeleton.of(resolvent, Grain.BLURRED, constants, program));
    if (patterns.variants++ >= PlannerTuning.MOST_VARIABLE_PATTERNS) {
      return join(patterns, resolvent);
    }
    List<Sym> closed = new ArrayList<>();
    Tokens outline = Skeleton.of(resolvent, Grain.COARSE, constants, program, closed);
    coarse.putIfAbsent(outline, new Lengths());
    List<Tokens> kept = Objects.requireNonNull(coarse.get(outline)).admit(closed, constants);
    if (kept != null) {
      kept.add(outline);
      return join(clan(shortened, kept), resolvent);
    }
    Family family = new Family();
    hold(family, resolvent);
    return family;
  }

  private Family join(Clan clan, Resolvent resolvent) {
    for (Family family : clan.families) {
      if (hold(family, resolvent)) {
        return family;
      }
    }
    Family family = new Family();
    family.newest = Generalizer.join(null, resolvent);
    if (clan.families.size() < PlannerTuning.MOST_VARIABLE_PATTERNS) {
      clan.families.add(family);
    }
    return family;
  }

  private static <K> Clan clan(Map<K, Clan> clans, K skeleton) {
    Clan clan = clans.get(skeleton);
    if (clan == null) {
      clan = new Clan();
      clans.put(skeleton, clan);
    }
    return clan;
  }

  /** Generalises a family until it holds a resolvent, and says whether that can be done. */
  private boolean hold(Family family, Resolvent resolvent) {
    State old = family.newest;
    if (old != null && new Matcher(old, constants).holds(resolvent)) {
      return true;
    }
    State general = Generalizer.join(old, resolvent);
    if (general != null) {
      family.newest = general;
      if (old != null) {
        old.supersede();
      }
    }
    return general != null;
  }
}
