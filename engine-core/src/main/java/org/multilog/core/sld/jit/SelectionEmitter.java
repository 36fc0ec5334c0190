package org.multilog.core.sld.jit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Link;
import org.multilog.core.jvm.Bytecode;
import org.multilog.core.jvm.Opcodes;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Emits the code that rules clauses out from the arguments alone, leaving a bit for the rest. */
final class SelectionEmitter {
  private final Bytecode code;
  private final List<Link> links;

  SelectionEmitter(Bytecode code, List<Link> links) {
    this.code = code;
    this.links = links;
  }

  void emit(PredicateCompiler compiledPredicate) {
    int arity = compiledPredicate.arity();
    code.integer((1 << links.size()) - 1).local(Opcodes.STORE_INT, Registers.SELECTOR);
    if (links.size() == 1) {
      return;
    }
    for (int position = 0; position < arity; position++) {
      byArgument(position);
    }
    for (int i = 1; i < links.size(); i++) {
      byComparison(i, compiledPredicate.code(i), arity);
    }
  }

  /** Keeps only some of the candidates. */
  void keep(int clauses) {
    code.local(Opcodes.LOAD_INT, Registers.SELECTOR).integer(clauses).op(Opcodes.AND);
    code.local(Opcodes.STORE_INT, Registers.SELECTOR);
  }

  private void byArgument(int position) {
    Map<Object, Integer> clausesOfKey = new LinkedHashMap<>();
    int unkeyed = 0;
    for (int i = 0; i < links.size(); i++) {
      Term argument = Goals.arguments(links.get(i).clause().head())[position];
      Object key = argument instanceof Struct struct ? struct.functor() : argument;
      if (argument instanceof Var) {
        unkeyed |= 1 << i;
      } else {
        clausesOfKey.put(key, clausesOfKey.getOrDefault(key, 0) | (1 << i));
      }
    }
    if (clausesOfKey.isEmpty()) {
      return;
    }
    int register = Registers.VARIABLES + position;
    Bytecode.Label done = new Bytecode.Label();
    code.load(register).call("deref").store(register);
    code.load(register).call("isVariable").jump(Opcodes.IF_NOT_ZERO, done);
    for (Map.Entry<Object, Integer> entry : clausesOfKey.entrySet()) {
      Bytecode.Label other = new Bytecode.Label();
      code.load(register);
      if (entry.getKey() instanceof Functor functor) {
        code.constant(functor, Functor.class).call("hasFunctor");
      } else {
        code.constant((Term) entry.getKey(), Term.class).call("isConstant");
      }
      code.jump(Opcodes.IF_ZERO, other);
      keep(entry.getValue() | unkeyed);
      code.jump(Opcodes.GO_TO, done).place(other);
    }
    keep(unkeyed);
    code.place(done);
  }

  /**
   * A clause that starts by comparing small integer arguments can be seen to fail beforehand. The
   * interpreter does not look so far, and a cleanup handler must not show which of the two ran.
   */
  private void byComparison(int index, Code clause, int arity) {
    TermEmitter terms = new TermEmitter(code, clause.slots);
    terms.loaded.set(0, arity);
    terms.unset.set(arity, clause.slots);
    InlineEmitter inlines = new InlineEmitter(code, terms, clause.slots);
    if (clause.body instanceof Inline.Compare test
        && test.otherwise == Instruction.FAIL
        && inlines.isSmall((Struct) test.goal)) {
      Bytecode.Label possible = new Bytecode.Label();
      Bytecode.Label hopeless = new Bytecode.Label();
      inlines.compare(test, possible, hopeless);
      code.jump(Opcodes.GO_TO, possible).place(hopeless);
      code.load(Registers.MACHINE).call("awaitsCleanup").jump(Opcodes.IF_NOT_ZERO, possible);
      keep(~(1 << index));
      code.place(possible);
    }
  }
}
