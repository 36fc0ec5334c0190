package org.multilog.core.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.io.Messages;
import org.multilog.core.load.grammar.GrammarRules;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solver;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.SyntaxError;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** One loading of one source, with the files that it includes. */
final class Load {
  private static final Functor DIRECTIVE = Functor.of(":-", 1);
  private static final Functor QUERY = Functor.of("?-", 1);
  private static final Functor GRAMMAR_RULE = Functor.of("-->", 2);
  private static final Functor TERM_EXPANSION = Functor.of("term_expansion", 2);
  private static final Atom END_OF_FILE = Atom.of("end_of_file");

  final String identity;
  final Style style = new Style(this);

  private final Loader loader;
  private final Context context;
  private final LoadState state;
  private final Predicate expansion;
  private final Conditionals conditionals = new Conditionals(this);
  private final List<SourceMessage> errors = new ArrayList<>();
  private final List<Deferred> initializations = new ArrayList<>();
  private final Set<String> including = new HashSet<>();
  private Origin origin;
  private @Nullable Path file;
  private @Nullable String process;

  private record Deferred(Term goal, Origin origin) {}

  Load(Loader loader, Context context, String identity) {
    this.loader = loader;
    this.context = context;
    this.state = context.service(LoadState.class);
    this.identity = identity;
    this.expansion = loader.database.predicateToDefine(TERM_EXPANSION);
    this.origin = new Origin(identity, 0, 0);
  }

  /** The clause that a term of a source stands for. */
  static Term translated(Term term) {
    return Goals.is(term, GRAMMAR_RULE) ? GrammarRules.translate(term) : term;
  }

  /** The file being read, beside which others are looked for. */
  @Nullable Path file() {
    return file;
  }

  void run(String name, String text, @Nullable Path path) {
    Load outer = state.current;
    if (outer != null && outer.isWithin(identity)) {
      return;
    }
    if (outer != null) {
      including.addAll(outer.including);
    }
    including.add(identity);
    loader.ownership.begin(identity);
    loader.forgetDistribution(identity);
    loader.beginTables(identity);

    state.current = this;
    Bounds bounds = Watch.enter(context.service(Bounds.class));
    try {
      read(name, text, path);
    } finally {
      Watch.enter(bounds);
      state.current = outer;
      loader.dropTables();
    }
    if (conditionals.isOpen()) {
      error("if/1 without endif/0");
    }
    for (Deferred initialization : initializations) {
      origin = initialization.origin();
      obey(initialization.goal());
    }
    if (!errors.isEmpty()) {
      throw new LoadFailure(errors);
    }
  }

  /** Reads a file as if its text stood here. */
  void include(Path path) {
    String included = SourceFiles.identity(path);
    if (!including.add(included)) {
      error("the file " + path + " includes itself");
      return;
    }
    Origin outerOrigin = origin;
    Path outerFile = file;
    try {
      read(path.toString(), SourceFiles.read(path), path);
    } finally {
      including.remove(included);
      origin = outerOrigin;
      file = outerFile;
    }
  }

  /** Runs a goal once the source is loaded. */
  void defer(Term goal) {
    initializations.add(new Deferred(Terms.copy(goal), origin));
  }

  /** Gives the rest of the source to a process, which may add to any predicate. */
  void beginProcess(String name) {
    process = name;
    loader.distribution().declare(identity, name);
    style.startAfresh();
  }

  void declareChannel(String from, Term label, String to) {
    Goals.requireAcyclic(label);
    loader
        .distribution()
        .declare(identity, new Distribution.Channel(from, Terms.copy(label), to, origin));
  }

  /** Whether the condition of an {@code if} succeeds. */
  boolean holds(Term condition) {
    try {
      return context.service(Solver.class).once(condition);
    } catch (PrologError error) {
      report(error);
      return false;
    }
  }

  void warn(String message) {
    loader.listener.report(SourceMessage.at(origin, SourceMessage.Severity.WARNING, message));
  }

  void error(String message) {
    errors.add(SourceMessage.at(origin, SourceMessage.Severity.ERROR, message));
    state.runOnlyDeclarations();
  }

  private boolean isWithin(String source) {
    return including.contains(source);
  }

  private void read(String name, String text, @Nullable Path path) {
    file = path;
    TermReader reader =
        new TermReader(text.startsWith("#!") ? "%" + text.substring(1) : text, loader.syntax);
    while (true) {
      try {
        ReadTerm read = reader.next();
        if (read == null || read.term() == END_OF_FILE) {
          return;
        }
        origin = new Origin(name, read.line(), read.column());
        take(read);
      } catch (SyntaxError error) {
        if (!conditionals.isSkipping()) {
          origin = new Origin(name, error.line(), error.column());
          error("syntax error: " + error.getMessage());
        }
      } catch (PrologError error) {
        report(error);
      }
    }
  }

  private void take(ReadTerm read) {
    Term term = read.term();
    if ((Goals.is(term, DIRECTIVE) && conditionals.obey(((Struct) term).arg(0)))
        || conditionals.isSkipping()) {
      return;
    }
    style.checkSingletons(read);
    Var expanded = expansion.isDefined() && !(term instanceof Var) ? new Var() : null;
    if (expanded == null
        || !context.service(Solver.class).once(Struct.of(TERM_EXPANSION, term, expanded))) {
      takeExpanded(term);
    } else if (Lists.isList(expanded)) {
      for (Term each : Args.list(expanded)) {
        takeExpanded(each);
      }
    } else {
      takeExpanded(expanded.deref());
    }
  }

  private void takeExpanded(Term term) {
    if (Goals.is(term, DIRECTIVE) || Goals.is(term, QUERY)) {
      obey(((Struct) term).arg(0));
      return;
    }
    Clause clause = new Clause(translated(term), origin);
    Predicate predicate = loader.database.predicateToDefine(Goals.functor(clause.head()));
    if (loader.ownership.add(predicate, clause, identity)) {
      warn("this replaces the definition of " + predicate.functor() + " in another file");
    }
    if (process != null) {
      loader.distribution().assign(clause, process);
    }
    style.checkContiguity(predicate);
  }

  private void obey(Term directive) {
    if (state.declarationsOnly && !Declaration.isDeclaration(directive)) {
      return;
    }
    try {
      if (!context.service(Solver.class).once(directive)) {
        warn("the directive failed: " + TermWriter.writeq(directive, loader.syntax));
      }
    } catch (PrologError error) {
      report(error);
    } catch (LoadFailure failure) {
      errors.addAll(failure.errors());
      state.runOnlyDeclarations();
    }
  }

  private void report(PrologError error) {
    String loss = SourceFiles.describeLoss(error.ball(), loader.syntax);
    if (loss != null) {
      error(loss);
    } else {
      Origin clause = error.origin();
      String place = clause == null || clause.line() == 0 ? "" : ", in the clause at " + clause;
      warn(Messages.describe(error.ball(), loader.syntax) + place);
    }
  }
}
