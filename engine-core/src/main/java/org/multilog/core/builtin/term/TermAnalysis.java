package org.multilog.core.builtin.term;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/** The rarer questions about a whole term. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum TermAnalysis implements PureBuiltin {
  TERM_SINGLETONS("term_singletons", 2),
  /** Names the subterms that are equal. */
  TERM_FACTORIZED("term_factorized", 3),
  /** Names the subterms that are one and the same structure. */
  FACTORIZE_SHARED("$factorize_term", 3),
  /** {@code '$skip_list'(Length, List, Tail)}, on which programs build their own list checks. */
  SKIP_LIST("$skip_list", 3),
  VARIANT_SHA1("variant_sha1", 2),
  VARIANT_HASH("variant_hash", 2);

  private final Functor functor;

  TermAnalysis(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return PredicateProperties.ONCE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    return switch (this) {
      case TERM_SINGLETONS -> context.unify(args[1], Lists.of(Sharing.singletons(args[0])));
      case TERM_FACTORIZED, FACTORIZE_SHARED -> {
        Map<Term, Term> names =
            this == TERM_FACTORIZED ? new TreeMap<>(StandardOrder.COMPARATOR) : new HashMap<>();
        Term[] parts = Sharing.factorized(args[0], names);
        yield context.unify(args[1], parts[0]) && context.unify(args[2], parts[1]);
      }
      case SKIP_LIST -> {
        Lists.Spine spine = Lists.spine(args[1]);
        yield context.unify(args[0], Int.of(spine.length())) && context.unify(args[2], spine.end());
      }
      case VARIANT_SHA1 -> {
        if (!Terms.attributedVariables(args[0]).isEmpty()) {
          throw PrologError.type("free_of_attvar", args[0]);
        }
        yield context.unify(args[1], Atom.of(digest(args[0])));
      }
      case VARIANT_HASH -> context.unify(args[1], Atom.of(digest(args[0]).substring(0, 20)));
    };
  }

  @Override
  public boolean dependsOnIdentity(Term[] args) {
    return this == FACTORIZE_SHARED;
  }

  /** Variants have the same canonical text. */
  private static String digest(Term term) {
    if (Terms.isCyclic(term)) {
      throw PrologError.type("acyclic_term", term);
    }
    Map<Var, String> names = new HashMap<>();
    for (Var variable : Terms.variables(term)) {
      names.put(variable, "V" + names.size());
    }
    WriteOptions options =
        new WriteOptions().quoted(true).ignoreOperators(true).variableNames(names);
    byte[] text = TermWriter.write(term, new Syntax(), options).getBytes(StandardCharsets.UTF_8);
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(text));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-1", impossible);
    }
  }
}
