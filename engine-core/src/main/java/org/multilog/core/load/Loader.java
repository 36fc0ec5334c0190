package org.multilog.core.load;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.WarningListener;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TextDecoder;
import org.multilog.core.tabling.Tables;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** Loads programs into one engine. */
public final class Loader implements WarningListener {
  final Database database;
  final Syntax syntax;
  final Libraries libraries;
  final Ownership ownership;
  final SourceMessage.Listener listener;
  private volatile @Nullable Term mainGoal;
  private final Map<Term, Origin> skipped = new LinkedHashMap<>();
  private @Nullable Distribution distribution;
  private @Nullable ModuleSources moduleSources;

  /** Null until a predicate is tabled, so that other programs load none of that code. */
  private volatile @Nullable Tables tables;

  public Loader(
      Database database, Syntax syntax, Libraries libraries, SourceMessage.Listener listener) {
    this.database = database;
    this.syntax = syntax;
    this.libraries = libraries;
    this.ownership = new Ownership(database);
    this.listener = listener;
    database.setListener(this);
  }

  @Override
  public void warn(String message) {
    listener.report(new SourceMessage(SourceMessage.Severity.WARNING, "", 0, 0, message));
  }

  /**
   * Loads a file in the place of what it defined before.
   *
   * @throws LoadFailure if it, or a file that it loads, is missing or has syntax errors
   */
  public void consult(Path file, Context context) {
    consult(file, Imports.all(ModuleNames.USER), context);
  }

  /** The same into a module, which gets some of the exports if the file has a module of its own. */
  void consult(Path file, Imports imports, Context context) {
    Load load = new Load(this, context, SourceFiles.identity(file), imports);
    load.run(file.toString(), SourceFiles.read(file), file);
  }

  /** As for a file. The name stands for the text in messages, and when it is loaded again. */
  public void consult(String name, String text, Context context) {
    new Load(this, context, name, Imports.all(ModuleNames.USER))
        .run(name, TextDecoder.normalize(text), null);
  }

  /** The goal of the last {@code initialization(Goal, main)}. */
  public Optional<Term> mainGoal() {
    Term goal = mainGoal;
    return goal == null ? Optional.empty() : Optional.of(Terms.copy(goal));
  }

  /** The processes and channels of the program. */
  public synchronized Distribution distribution() {
    if (distribution == null) {
      distribution = new Distribution();
    }
    return distribution;
  }

  synchronized void forgetDistribution(String source) {
    if (distribution != null) {
      distribution.forget(source);
    }
  }

  /** What the sources have declared of modules. */
  synchronized ModuleSources moduleSources() {
    if (moduleSources == null) {
      moduleSources = new ModuleSources(syntax);
    }
    return moduleSources;
  }

  /** Remembers a directive that has not run, so that its calls can be checked. */
  synchronized void noteSkipped(Term directive, Origin origin) {
    skipped.put(Terms.copy(Struct.of(Goals.CALL, directive)), origin);
  }

  synchronized Map<Term, Origin> skipped() {
    return new LinkedHashMap<>(skipped);
  }

  void setMainGoal(Term goal) {
    mainGoal = Terms.copy(goal);
  }

  Tables tables(Context context) {
    Tables service = context.service(Tables.class);
    tables = service;
    return service;
  }

  /** Forgets the table declarations of a source that is about to be read. */
  void beginTables(String source) {
    Tables known = tables;
    if (known != null) {
      known.forget(source);
    }
  }

  /** Any table may rest on a clause that a source has added or replaced. */
  void dropTables() {
    Tables known = tables;
    if (known != null) {
      known.abolishAll();
    }
  }
}
