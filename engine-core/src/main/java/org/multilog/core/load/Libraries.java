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
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.Syntax;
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
  private static final String BUILT_IN =
      " dif when charsio codesio statistics quintus apply_macros main pio pure_input ansi_term ";

  private final Map<Functor, ClauseStore> loaded = new HashMap<>();
  private final Map<String, LibraryDeclarations> declarations = new HashMap<>();

  /** A line for each library: its name and its exports, with a space on both sides of each. */
  private volatile @Nullable String index;

  public boolean exports(Functor functor) {
    return positionInIndex(functor) >= 0;
  }

  /** Whether {@code use_module(library(Name))} has what it asks for. */
  boolean has(String name) {
    return index().contains("\n" + name + " ") || BUILT_IN.contains(" " + name + " ");
  }

  /** Every predicate that a library exports. */
  public List<Functor> functors() {
    List<Functor> functors = new ArrayList<>();
    for (String word : index().split(" ", -1)) {
      int slash = word.lastIndexOf('/');
      if (slash > 0 && !word.startsWith("\n")) {
        int arity = Integer.parseInt(word.substring(slash + 1));
        functors.add(Functor.of(word.substring(0, slash), arity));
      }
    }
    return functors;
  }

  /** The clauses of a predicate that is exported. */
  public synchronized ClauseStore clauses(Functor functor, Database database) {
    if (!loaded.containsKey(functor)) {
      String line = lineOf(functor);
      // Other queries share the library, so no one query's end may leave it half loaded.
      Bounds bounds = Watch.enter(null);
      try {
        load(line.substring(0, line.indexOf(' ')), line, database);
      } finally {
        Watch.enter(bounds);
      }
    }
    return Objects.requireNonNull(loaded.get(functor), "the index lists what no library defines");
  }

  /** What its library declares of a predicate that is exported. */
  public PredicateProperties properties(Functor functor) {
    String line = lineOf(functor);
    return declarations(line.substring(0, line.indexOf(' '))).of(functor);
  }

  private synchronized LibraryDeclarations declarations(String library) {
    LibraryDeclarations known = declarations.get(library);
    if (known == null) {
      known = new LibraryDeclarations(resource(library + ".pl"));
      declarations.put(library, known);
    }
    return known;
  }

  private String lineOf(Functor functor) {
    int start = index().lastIndexOf('\n', positionInIndex(functor)) + 1;
    return index().substring(start, index().indexOf('\n', start));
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
    LibraryLinker linker = new LibraryLinker(library, privates, database.catalog());
    for (Term[] clause : clauses) {
      Term linked = Struct.of(Functor.CLAUSE, clause[0], linker.walk(clause[1]));
      Objects.requireNonNull(stores.get(Goals.functor(clause[0])))
          .add(new Clause(linked, null), true);
    }
    for (Map.Entry<Functor, ClauseStore> entry : stores.entrySet()) {
      entry.getValue().declare(declarations(library).of(entry.getKey()));
      if (privates.contains(entry.getKey())) {
        database.definePrivate(linker.privateName(entry.getKey()), entry.getValue());
      } else {
        loaded.put(entry.getKey(), entry.getValue());
      }
    }
  }

  /** Heads and bodies, read with the standard operators whatever the program has made of them. */
  private static List<Term[]> read(String library) {
    TermReader reader = new TermReader(resource(library + ".pl"), new Syntax());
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
      text = resource("index.txt") + resource("index-data.txt") + resource("index-clpfd.txt");
      text = "\n" + text.replace("\r", "").replace("\n", " \n");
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
