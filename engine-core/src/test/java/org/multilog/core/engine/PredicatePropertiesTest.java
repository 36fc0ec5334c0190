package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Search;
import org.multilog.core.analysis.Effects;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.MetaCalls;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** What is declared of each predicate of ours agrees with the predicate. */
class PredicatePropertiesTest {
  private final Database database = new Session().engine.service(Database.class);

  @Test
  void aDeclarationFitsItsPredicate() {
    assertThat(database.catalog().functors())
        .hasSizeGreaterThan(500)
        .allSatisfy(
            functor -> {
              Definition definition = database.definition(functor);
              PredicateProperties properties = definition.properties();
              assertThat(database.properties(functor)).as("%s", functor).isEqualTo(properties);
              assertThat(properties.arguments())
                  .as("%s", functor)
                  .matches("|[0-9?^/:me!a]{" + functor.arity() + "}");
              assertThat(properties.modes())
                  .as("%s", functor)
                  .allMatch(mode -> mode.length() == functor.arity());
              if (definition instanceof Definition.Native found) {
                assertThat(properties.effect())
                    .as("%s", functor)
                    .isEqualTo(found.builtin().effect());
                assertThat(properties.deterministic())
                    .as("%s", functor)
                    .isEqualTo(found.builtin() instanceof Builtin.Once);
              }
            });
  }

  @Test
  void aLaneRuleIsAGuardedClauseOverBuiltinsThatNoProgramCanRedefine() {
    List<Definition.Native> ruled =
        database.catalog().functors().stream()
            .map(database::definition)
            .flatMap(
                each ->
                    each instanceof Definition.Native found && found.laneRule() != null
                        ? Stream.of(found)
                        : Stream.empty())
            .toList();

    assertThat(ruled)
        .isNotEmpty()
        .allSatisfy(
            found -> {
              Definition.Rule rule = found.laneRule();
              assertThat(Goals.functor(rule.head())).isEqualTo(found.builtin().functor());
              assertThat(List.of(Goals.arguments(rule.head())))
                  .isEqualTo(Terms.variables(rule.head()));
              assertThat(Goals.functor(rule.body())).isEqualTo(Functor.IF_THEN);
              assertThat(goalsWithin(rule.body()))
                  .allMatch(goal -> CorePredicates.contains(Goals.functor(goal)));
            });
  }

  @Test
  void aLibraryPredicateThatCallsAnUnknownGoalDeclaresAnArgumentForIt() {
    // No region relies on the declarations of a predicate that is seen to have a side effect.
    Effects effects = new Effects(database);
    List<String> undeclared =
        database.catalog().functors().stream()
            .filter(functor -> database.properties(functor).arguments().isEmpty())
            .filter(functor -> callsUnknown(functor, new HashSet<>()))
            .filter(
                functor ->
                    !effects.isImpure(Goals.of(functor, Terms.freshVariables(functor.arity()))))
            .map(Functor::toString)
            .toList();

    // These call a closure that their own library gives them.
    assertThat(undeclared)
        .containsExactlyInAnyOrder(
            "is_digit/3", "to_lower/2", "to_upper/2", "upper_lower/2", "$set_fields/5");
  }

  @Test
  void aJavaPredicateIsNotTakenForTheBuiltinOfItsName() {
    try (MultiLog engine = MultiLog.builder().disj(Disj.ANNOTATED).build()) {
      engine.definePredicate("name", 1, args -> args.get(0).asInt() % 3 == 0);
      engine.definePredicate("atom", 2, args -> args.get(0).asInt() > args.get(1).asInt());
      engine.definePredicate("compare", 1, args -> args.get(0).asInt() % 2 == 0);

      try (Search search =
          engine.query("disj between(1, 600, X), name(X), atom(X, 300), compare(X)").start()) {
        assertThat(search.count()).isEqualTo(50);
        assertThat(search.statistics().environments()).isGreaterThan(600);
        assertThat(search.statistics().fallbacks()).isZero();
      }
    }
  }

  /**
   * Whether a library predicate calls a variable, itself or through helpers that declare nothing.
   */
  private boolean callsUnknown(Functor functor, Set<Functor> entered) {
    if (!(database.definition(functor) instanceof Definition.Clauses clauses)
        || !clauses.properties().arguments().isEmpty()
        || !entered.add(functor)) {
      return false;
    }
    return clauses.rules().stream()
        .flatMap(rule -> goalsWithin(rule.body()).stream())
        .anyMatch(goal -> goal instanceof Var || callsUnknown(Goals.functor(goal), entered));
  }

  private List<Term> goalsWithin(Term body) {
    List<Term> goals = new ArrayList<>(List.of(body));
    for (int i = 0; i < goals.size(); i++) {
      if (goals.get(i) instanceof Struct call) {
        goals.addAll(MetaCalls.of(call, database.properties(call.functor())));
      }
    }
    return goals;
  }
}
