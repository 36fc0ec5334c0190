package org.multilog.cluster;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.core.db.Goals;
import org.multilog.core.engine.Settings;
import org.multilog.core.engine.UnstartedSearch;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.multi.remote.Slicer;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.region.Part;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A query that runs on a {@link Platform}, which it tells when to stop. */
public final class ClusterQuery {
  private final Search search;
  private final UnstartedSearch unstarted;
  private final @Nullable RegionCluster regions;

  private ClusterQuery(
      Query query, Function<ClusterQuery, Platform> cluster, SlicingPolicy slicing) {
    search = query.start();
    unstarted = unstarted(search);
    try {
      Admission.check(unstarted);
      Platform platform = cluster.apply(this);
      boolean sld = unstarted.engine().settings().strategy().equals(Settings.SLD);
      regions = sld ? new RegionCluster(unstarted, slicing, platform) : null;
      unstarted
          .budget()
          .runOn(regions != null ? regions : new UnitCluster(platform, unstarted.engine()));
    } catch (RuntimeException failure) {
      search.close();
      throw unstarted.translation().apply(failure);
    }
  }

  /** Starts a query. The platform is asked for only once the query has been admitted. */
  public static Search start(
      Query query, Function<ClusterQuery, Platform> cluster, SlicingPolicy slicing) {
    return new ClusterQuery(query, cluster, slicing).search;
  }

  /** Runs a query to its end. */
  public static FoundAnswers answers(
      Query query, Function<ClusterQuery, Platform> cluster, SlicingPolicy slicing) {
    ClusterQuery run = new ClusterQuery(query, cluster, slicing);
    try (Search search = run.search) {
      List<byte[]> batches = run.batches();
      if (batches != null) {
        return new FoundAnswers(batches, true);
      }
      List<byte[]> messages = new ArrayList<>();
      Term[] variables = run.unstarted.variables().toArray(new Term[0]);
      search.forEachRemaining(
          answer -> messages.add(FoundAnswers.message(variables, answer.isUndefined())));
      return new FoundAnswers(messages, false);
    }
  }

  /** Throws if the query has been cancelled, or is out of time. */
  public void poll() {
    unstarted.budget().poll();
  }

  public void warn(String message) {
    unstarted.budget().warn(message);
  }

  /** What a platform throws when it has failed. The message is for the user. */
  public static RuntimeException fault(String message, Throwable cause) {
    return new BackendFailure(message, cause);
  }

  /** The answers of a query that lanes can run and divide from its first goal, and else null. */
  private @Nullable List<byte[]> batches() {
    if (regions == null || unstarted.limit() != Long.MAX_VALUE) {
      return null;
    }
    Part.Goal goal = new Part.Goal(Struct.of(Goals.CALL, unstarted.goal()), null);
    List<byte[]> batches = new ArrayList<>();
    try (Dispatch dispatch =
        regions.dispatch(Slicer.whole(List.of(goal), unstarted.variables()), Wanted.SOURCES)) {
      while (dispatch != null && !dispatch.isDone()) {
        if (dispatch.next() instanceof Batch batch) {
          batches.add(batch.message());
        }
      }
      return dispatch == null ? null : batches;
    } catch (TooComplex fallback) {
      return null;
    } catch (RuntimeException failure) {
      throw unstarted.translation().apply(failure);
    }
  }

  /** The API has no way to this, since whatever it shows is a promise. */
  @SuppressWarnings("unchecked") // The class is declared as this function.
  private static UnstartedSearch unstarted(Search search) {
    try {
      Constructor<?> access = Class.forName("org.multilog.ClusterAccess").getDeclaredConstructor();
      access.setAccessible(true);
      return ((Function<Search, UnstartedSearch>) access.newInstance()).apply(search);
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("a part of engine-core is missing", missing);
    }
  }
}
