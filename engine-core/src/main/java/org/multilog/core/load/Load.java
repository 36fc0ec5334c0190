package org.multilog.core.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Modules;
import org.multilog.core.db.Predicate;
import org.multilog.core.io.Messages;
import org.multilog.core.load.grammar.GrammarRules;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.Solver;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.SyntaxError;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** One loading of one source, with the files that it includes. */
final class Load {
  private static final Functor DIRECTIVE = Functor.of(":-", 1);
  private static final Functor QUERY = Functor.of("?-", 1);
  private static final Functor GRAMMAR_RULE = Functor.of("-->", 2);
  private static final Atom END_OF_FILE = Atom.of("end_of_file");

  final String identity;
  final Style style = new Style(this);

  private final Loader loader;
  private final Context context;
  private final LoadState state;
  private final Imports imports;
  private final Expansion expansion;
  private final Conditionals conditionals = new Conditionals(this);
  private final List<SourceMessage> errors = new ArrayList<>();
  private final List<Deferred> initializations = new ArrayList<>();
  private final Set<String> including = new HashSet<>();
  private Origin origin;
  private @Nullable Path file;
  private String fileName;
  private @Nullable String process;

  /** The term that is being taken. */
  private @Nullable ReadTerm current;

  /** The module that the source has declared. */
  private @Nullable Atom declared;

  /** Linking waits for a directive or the end, by when most names that are called are defined. */
  private final Map<Clause, Predicate> unlinked = new LinkedHashMap<>();

  private record Deferred(Term goal, Origin origin) {}

  Load(Loader loader, Context context, String identity, Imports imports) {
    this.loader = loader;
    this.context = context;
    this.state = context.service(LoadState.class);
    this.identity = identity;
    this.fileName = identity;
    this.imports = imports;
    this.expansion = new Expansion(loader);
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
    Atom outerModule = state.module;
    state.module = imports.module();
    TextForm doubleQuotes = loader.syntax.doubleQuotes();
    Bounds bounds = Watch.enter(context.service(Bounds.class));
    try {
      read(name, text, path);
      finish();
    } finally {
      Watch.enter(bounds);
      state.module = outerModule;
      if (declared != null) {
        loader.syntax.setDoubleQuotes(doubleQuotes);
      }
      state.current = outer;
      loader.dropTables();
    }
    if (conditionals.isOpen()) {
      error("if/1 without endif/0");
    }
    for (Deferred initialization : initializations) {
      origin = initialization.origin();
      obey(ModuleNames.USER, initialization.goal());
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
    String outerName = fileName;
    fileName = included;
    try {
      read(path.toString(), SourceFiles.read(path), path);
    } finally {
      including.remove(included);
      origin = outerOrigin;
      file = outerFile;
      fileName = outerName;
    }
  }

  /** Runs a goal once the source is loaded. */
  void defer(Term goal) {
    initializations.add(new Deferred(Terms.copy(goal), origin));
  }

  /** Gives the rest of the source to a module. */
  void beginModule(Atom module, Term[] exports) {
    ModuleSources sources = loader.moduleSources();
    Modules modules = loader.database.modules();
    // Others import the first module of a source that has several.
    if (declared == null) {
      sources.declare(identity, module);
    }
    importDeclared();
    declared = module;
    modules.declare(module);
    state.module = module;
    for (Term export : exports) {
      if (export instanceof Struct op && op.functor() == OperatorBuiltin.OP) {
        sources.export(module, OperatorBuiltin.operators(op.args()));
      } else {
        modules.export(module, Indicators.functor(export));
      }
    }
  }

  /** The full name of the file being read, or the name of the text. */
  String fileName() {
    return fileName;
  }

  /** Where the term that is being taken starts. */
  Origin origin() {
    return origin;
  }

  /** The named variables of that term. */
  Map<String, Var> variables() {
    return current == null ? Map.of() : current.variables();
  }

  /** Adds a clause that an expansion needs, and that stands nowhere in the text. */
  void addAuxiliary(Term term) {
    if (Goals.is(term, DIRECTIVE)) {
      takeExpanded(term);
    } else {
      add(term);
    }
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
      return solve(state.module, condition);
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
    String source = text.startsWith("#!") ? "%" + text.substring(1) : text;
    TextCursor cursor = new TextCursor(source);
    TermReader reader = new TermReader(cursor, loader.syntax);
    while (true) {
      int start = cursor.position();
      try {
        reader = reader.under(loader.syntax.of(state.module));
        ReadTerm read = reader.read(loader.syntax.doubleQuotes(), true);
        if (read == null || read.term() == END_OF_FILE) {
          return;
        }
        origin = new Origin(name, read.line(), read.column());
        take(read);
      } catch (SyntaxError error) {
        if (!conditionals.isSkipping()) {
          origin = new Origin(name, error.line(), error.column());
          retry(source.substring(start, cursor.position()), error);
        }
      } catch (PrologError error) {
        report(error);
      }
    }
  }

  /** When there was one name space, a clause could use the operators of any module. */
  private void retry(String clause, SyntaxError error) {
    try {
      ReadTerm read =
          new TermReader(clause, loader.syntax.withAllOperators(state.module))
              .read(loader.syntax.doubleQuotes(), true);
      if (read == null) {
        throw error;
      }
      warn("this uses an operator that its module neither defines nor imports");
      take(read);
    } catch (SyntaxError still) {
      error("syntax error: " + error.getMessage());
    } catch (PrologError refusal) {
      report(refusal);
    }
  }

  private void finish() {
    try {
      if (expansion.applies(END_OF_FILE, state.module)) {
        expand(END_OF_FILE);
      }
    } catch (PrologError error) {
      report(error);
    }
    try {
      importDeclared();
    } catch (PrologError error) {
      report(error);
    }
    link();
  }

  private void importDeclared() {
    if (declared != null) {
      imports.from(declared, context);
    }
  }

  private void take(ReadTerm read) {
    Term term = read.term();
    if ((Goals.is(term, DIRECTIVE) && conditionals.obey(((Struct) term).arg(0)))
        || conditionals.isSkipping()) {
      return;
    }
    current = read;
    style.checkSingletons(read);
    if (expansion.applies(term, state.module)) {
      expand(term);
    } else {
      takeExpanded(term);
    }
  }

  private void expand(Term term) {
    for (Term each : expansion.of(term, state.module, context)) {
      if (each != END_OF_FILE) {
        takeExpanded(each);
      }
    }
  }

  private void takeExpanded(Term term) {
    if (Goals.is(term, DIRECTIVE) || Goals.is(term, QUERY)) {
      obey(state.module, ((Struct) term).arg(0));
    } else {
      style.checkContiguity(add(term));
    }
  }

  private Predicate add(Term term) {
    Term written = ModuleNames.qualified(state.module, translated(term));
    Clause clause = new Clause(written, origin);
    Predicate predicate = loader.ownership.toDefine(Goals.functor(clause.head()));
    Struct head = predicate.metaHead();
    if (head != null) {
      clause = MetaClauses.qualifying(clause, head, written);
    }
    clause.file = fileName;
    Modules modules = loader.database.modulesInUse();
    if (modules != null
        && !predicate.isOwn()
        && modules.imported(predicate.functor()) != predicate.functor()) {
      warn("this takes the place of the imported " + ModuleNames.plain(predicate.functor()));
    }
    if (loader.ownership.add(predicate, clause, identity)) {
      warn("this replaces the definition of " + predicate.functor() + " in another file");
    }
    if (clause.unlinkedBody() != Atom.TRUE) {
      unlinked.put(clause, predicate);
    }
    if (process != null) {
      loader.distribution().assign(clause, process);
    }
    return predicate;
  }

  private void link() {
    Modules modules = loader.database.modulesInUse();
    if (modules != null) {
      for (Map.Entry<Clause, Predicate> clause : unlinked.entrySet()) {
        modules.link(clause.getValue(), clause.getKey());
      }
      unlinked.clear();
    }
  }

  private boolean solve(Atom module, Term goal) {
    Modules modules = loader.database.modulesInUse();
    return context
        .service(Solver.class)
        .once(modules == null ? goal : modules.link(ModuleNames.qualified(module, goal)));
  }

  private void obey(Atom module, Term directive) {
    if (!Declaration.isDeclaration(directive)) {
      if (state.declarationsOnly) {
        boolean later = Goals.is(directive, Declaration.INITIALIZATION_WHEN.functor());
        Term goal = later ? ((Struct) directive).arg(0) : directive;
        loader.noteSkipped(ModuleNames.qualified(module, goal), origin);
        return;
      }
      link();
    }
    try {
      if (!solve(module, directive)) {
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
