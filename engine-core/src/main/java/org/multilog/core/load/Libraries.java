package org.multilog.core.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Catalog;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.Operator;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** The libraries written in Prolog. Each is read when one of its predicates is first called. */
public final class Libraries {
  private static final String FOLDER = "/org/multilog/core/library/";

  /**
   * Libraries of SWI-Prolog whose usual predicates are builtins here, or are spread over others.
   */
  private static final String BUILT_IN = " dif when statistics quintus apply_macros ansi_term ";

  private final Map<Functor, ClauseStore> loaded = new HashMap<>();
  private final Map<String, LibraryDeclarations> declarations = new HashMap<>();

  private final Set<String> present = new HashSet<>();

  /**
   * A line for each library, with a space on both sides of each word: its name, its exports, {@code
   * =name} for each library of SWI-Prolog that it is a part of, and {@code +syntax} if it has
   * operators or expansions for those who ask for it.
   */
  private volatile @Nullable String index;

  public boolean exports(Functor functor) {
    return positionInIndex(functor) >= 0;
  }

  /** Whether {@code use_module(library(Name))} has what it asks for. */
  boolean has(String name) {
    return index().contains("\n" + name + " ")
        || index().contains(" =" + name + " ")
        || BUILT_IN.contains(" " + name + " ");
  }

  /** Whether a predicate is among those that {@code library(Name)} gives. */
  public boolean exports(String name, Functor functor) {
    return exports(functor) && isPartOf(lineOf(functor), name);
  }

  /** The parts of {@code library(Name)} that change how a program is read. */
  List<String> withSyntax(String name) {
    List<String> parts = new ArrayList<>();
    for (int at = index().indexOf(" +syntax ");
        at >= 0;
        at = index().indexOf(" +syntax ", at + 1)) {
      String line = lineAt(at);
      if (isPartOf(line, name)) {
        parts.add(nameIn(line));
      }
    }
    return parts;
  }

  List<Operator> operators(String library) {
    return declarations(library).operators;
  }

  /** The functor of a predicate that is private to a library, loading that if need be; or null. */
  public synchronized @Nullable Functor findPrivate(
      String library, Functor functor, Database database) {
    int at = index().indexOf("\n" + library + " ");
    if (at < 0) {
      return null;
    }
    require(lineAt(at + 1), database);
    Functor name = ModuleNames.functor(Catalog.moduleOf(library), functor);
    Predicate known = database.predicateIfKnown(name);
    return known != null && known.isSystem() ? name : null;
  }

  /** Every predicate that a library exports. */
  public List<Functor> functors() {
    List<Functor> functors = new ArrayList<>();
    for (String word : index().split(" ", -1)) {
      int slash = word.lastIndexOf('/');
      if (slash > 0
          && !word.startsWith("\n")
          && !(word.startsWith("=") && Character.isLetter(word.charAt(1)))) {
        int arity = Integer.parseInt(word.substring(slash + 1));
        functors.add(Functor.of(word.substring(0, slash), arity));
      }
    }
    return functors;
  }

  /** The clauses of a predicate that is exported. */
  public synchronized ClauseStore clauses(Functor functor, Database database) {
    require(lineOf(functor), database);
    return Objects.requireNonNull(loaded.get(functor), "the index lists what no library defines");
  }

  /** What its library declares of a predicate that is exported. */
  public PredicateProperties properties(Functor functor) {
    String line = lineOf(functor);
    return declarations(nameIn(line)).of(functor);
  }

  private synchronized LibraryDeclarations declarations(String library) {
    LibraryDeclarations known = declarations.get(library);
    if (known == null) {
      known = new LibraryDeclarations(resource(library + ".pl"), this);
      declarations.put(library, known);
    }
    return known;
  }

  private String lineOf(Functor functor) {
    return lineAt(positionInIndex(functor));
  }

  private String lineAt(int position) {
    int start = index().lastIndexOf('\n', position) + 1;
    return index().substring(start, index().indexOf('\n', start));
  }

  private static String nameIn(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private static boolean isPartOf(String line, String name) {
    return nameIn(line).equals(name) || line.contains(" =" + name + " ");
  }

  private void require(String line, Database database) {
    if (!present.contains(nameIn(line))) {
      // Other queries share the library, so no one query's end may leave it half loaded.
      Bounds bounds = Watch.enter(null);
      try {
        load(nameIn(line), line, database);
        present.add(nameIn(line));
      } finally {
        Watch.enter(bounds);
      }
    }
  }

  private void load(String library, String exports, Database database) {
    List<Term[]> clauses = read(library);
    Set<Functor> privates = new HashSet<>();
    Map<Functor, ClauseStore> stores = new HashMap<>();
    for (Term[] clause : clauses) {
      Functor functor = Goals.functor(clause[0]);
      if (stores.putIfAbsent(functor, new ClauseStore(functor.arity())) == null
          && !exports.contains(" " + functor + " ")) {
        privates.add(functor);
      }
    }
    LibraryLinker linker =
        new LibraryLinker(library, privates, declarations(library), database.catalog());
    for (Term[] clause : clauses) {
      Term linked = Struct.of(Functor.CLAUSE, clause[0], linker.walk(clause[1]));
      Objects.requireNonNull(stores.get(Goals.functor(clause[0])))
          .add(new Clause(linked, null), true);
    }
    for (Map.Entry<Functor, ClauseStore> entry : stores.entrySet()) {
      entry.getValue().declare(declarations(library).of(entry.getKey()));
      if (privates.contains(entry.getKey())) {
        database.definePrivate(
            linker.privateName(entry.getKey()),
            entry.getValue(),
            declarations(library).of(entry.getKey()));
      } else {
        loaded.put(entry.getKey(), entry.getValue());
      }
    }
  }

  /** Heads and bodies. */
  private List<Term[]> read(String library) {
    TermReader reader = new TermReader(resource(library + ".pl"), declarations(library).syntax);
    List<Term[]> clauses = new ArrayList<>();
    for (ReadTerm read = reader.next(); read != null; read = reader.next()) {
      if (!LibraryDeclarations.isOne(read.term())) {
        clauses.add(Clause.split(Load.translated(read.term())));
      }
    }
    return clauses;
  }

  /** The index is searched as text: few predicates are ever looked up in it. */
  private int positionInIndex(Functor functor) {
    return index().indexOf(" " + functor + " ");
  }

  private String index() {
    String text = index;
    if (text == null) {
      text = "\n" + resource("index.txt").replace("\r", "").replace("\n", " \n");
      index = text;
    }
    return text;
  }

  private static String resource(String name) {
    try (InputStream stream = Libraries.class.getResourceAsStream(FOLDER + name)) {
      return new String(
          Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
