package org.multilog.core.load;

import org.multilog.core.db.Clause;
import org.multilog.core.db.MatchingRules;
import org.multilog.core.db.MetaHeads;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Gives each argument of a meta-predicate exactly one qualifier, however it was called. With {@code
 * twice(0)} declared in module {@code m}:
 *
 * <pre>
 * twice(G) :- G, G.
 *
 * twice(A) :- '$qualified'(A, m, G), G, G.
 * </pre>
 *
 * In {@code user} an argument stays as it came, unless the head asks for its module.
 */
final class MetaClauses {
  private MetaClauses() {}

  /** The clause to store for one of a predicate whose arguments a head declares. */
  static Clause qualifying(Clause clause, Struct declared, Term written) {
    Atom module = ModuleNames.moduleOf(declared.functor());
    if (MatchingRules.isRule(clause)) {
      return clause;
    }
    Term[] parts = Clause.split(written);
    Struct head = ((Struct) parts[0]).shallowCopy();
    Term body = parts[1];
    PredicateProperties properties = PredicateProperties.MANY.taking(MetaHeads.letters(declared));
    for (int i = 0; i < head.arity(); i++) {
      if (properties.argument(i).dependsOnModule()
          && (module != ModuleNames.USER || ModuleNames.isQualified(head.arg(i)))) {
        Var given = new Var();
        Term qualify = Struct.of("system:$qualified", given, module, head.arg(i));
        body = Struct.of(Functor.COMMA, qualify, body);
        head.fill(i, given);
      }
    }
    return body == parts[1]
        ? clause
        : new Clause(Struct.of(Functor.CLAUSE, head, body), clause.origin()).writtenAs(written);
  }
}
