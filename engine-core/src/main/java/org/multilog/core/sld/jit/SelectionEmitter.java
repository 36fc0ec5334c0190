package org.multilog.core.sld.jit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Link;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Emits the code that rules clauses out from the arguments alone, leaving a bit for the rest. */
final class SelectionEmitter {
  /** How far into an argument the variables of a guard are looked for. */
  private static final int DEEPEST = 3;

  private final CompilationUnit unit;
  private final MethodBuilder code;
  private final int firstArgument;
  private final int candidates;
  private final Target selected = new Target();

  SelectionEmitter(CompilationUnit unit, int firstArgument, int candidates) {
    this.unit = unit;
    this.code = unit.code;
    this.firstArgument = firstArgument;
    this.candidates = candidates;
  }

  /**
   * Falls through with the candidates in their register.
   *
   * @param alone where each clause starts if the first argument with keys leaves no other
   */
  void emit(List<Link> links, List<Code> clauses, List<Target> alone) {
    int all = (1 << links.size()) - 1;
    code.integer(all).storeInt(candidates);
    List<Target> shortcuts = alone;
    int arity = Goals.functor(links.get(0).clause().head()).arity();
    for (int position = 0; position < arity; position++) {
      if (byArgument(links, position, shortcuts)) {
        shortcuts = List.of();
        code.loadInt(candidates);
        unit.runtime("hasSeveral").jump(Jump.IF_ZERO, selected);
      }
    }
    for (int i = 0; i < links.size(); i++) {
      if (clauses.get(i).body instanceof Inline.Compare guard
          && guard.otherwise == Instruction.FAIL
          && (i > 0 || guard.next.operation != Instruction.CUT)) {
        byGuard(i, links.get(i).clause(), guard);
      }
    }
    code.place(selected);
  }

  /** Keeps the clauses whose heads do not clash with an argument, if any head has a key there. */
  private boolean byArgument(List<Link> links, int position, List<Target> shortcuts) {
    Map<Object, Integer> clausesOfKey = new LinkedHashMap<>();
    int unkeyed = 0;
    for (int i = 0; i < links.size(); i++) {
      Term argument = ((Struct) links.get(i).clause().head()).arg(position);
      Object key = argument instanceof Struct struct ? struct.functor() : argument;
      if (argument instanceof Var) {
        unkeyed |= 1 << i;
      } else {
        clausesOfKey.put(key, clausesOfKey.getOrDefault(key, 0) | (1 << i));
      }
    }
    if (clausesOfKey.isEmpty()) {
      return false;
    }
    int register = firstArgument + position;
    Target done = new Target();
    code.load(register);
    TermEmitter.dereference(unit);
    code.duplicate().store(register).instanceOf(Var.class).jump(Jump.IF_NOT_ZERO, done);
    for (Map.Entry<Object, Integer> entry : clausesOfKey.entrySet()) {
      Target other = new Target();
      test(register, entry.getKey(), other);
      keep(entry.getValue() | unkeyed, shortcuts, done);
      code.place(other);
    }
    keep(unkeyed, shortcuts, done);
    code.place(done);
    return true;
  }

  private void test(int register, Object key, Target other) {
    if (key instanceof Functor functor) {
      TermEmitter.testFunctor(unit, register, functor, other);
    } else if (key instanceof Atom || (key instanceof Int number && number.isShared())) {
      code.load(register).constant(key, Term.class).jump(Jump.IF_NOT_SAME, other);
    } else {
      code.load(register).constant(key, Term.class);
      unit.runtime("identical").jump(Jump.IF_ZERO, other);
    }
  }

  private void keep(int clauses, List<Target> shortcuts, Target done) {
    if (clauses == 0) {
      code.jump(Jump.ALWAYS, unit.failed);
    } else if (Integer.bitCount(clauses) == 1 && !shortcuts.isEmpty()) {
      code.integer(0).storeInt(candidates);
      code.jump(Jump.ALWAYS, shortcuts.get(Integer.numberOfTrailingZeros(clauses)));
    } else {
      code.loadInt(candidates).and(clauses).storeInt(candidates).jump(Jump.ALWAYS, done);
    }
  }

  /**
   * Drops a clause whose body starts with a comparison of small integers that fails.
   *
   * <pre>
   * merge([X|Xs], [Y|Ys], ...) :- X =&lt; Y, ...
   * merge([X|Xs], [Y|Ys], ...) :- X &gt; Y, ...     % no alternative once the first has passed
   * </pre>
   */
  private void byGuard(int index, Clause clause, Inline.Compare guard) {
    Struct head = clause.head() instanceof Struct struct ? struct : null;
    if (head == null) {
      return;
    }
    int registers = code.nextRegister();
    Target possible = new Target();
    Target hopeless = new Target();
    PathState path = new PathState();
    path.unset.set(head.arity(), clause.slots());
    Variables variables = new Variables(unit, path, clause.slots(), firstArgument);
    code.loadInt(candidates).and(1 << index).jump(Jump.IF_ZERO, possible);
    for (Var variable : Terms.variables(guard.goal)) {
      Deque<Integer> positions = new ArrayDeque<>();
      if (variables.isUnset(variable) && find(variable, head, positions, 0)) {
        fetch(head, positions);
        variables.define(Clause.slotOf(variable));
      }
    }
    ArithmeticEmitter arithmetic =
        new ArithmeticEmitter(unit, path, variables, new TermEmitter(unit, path, variables));
    if (arithmetic.isSmall(guard)) {
      arithmetic.compareSmall(guard, possible, hopeless);
      code.jump(Jump.ALWAYS, possible).place(hopeless).load(CompilationUnit.MACHINE);
      unit.runtime("mayLookAhead").jump(Jump.IF_ZERO, possible);
      code.loadInt(candidates).and(~(1 << index)).storeInt(candidates);
    }
    code.place(possible).release(registers);
  }

  /** Looks for a variable in a structure, and notes the positions that lead to it. */
  private static boolean find(Var variable, Struct struct, Deque<Integer> positions, int depth) {
    for (int i = 0; i < struct.arity(); i++) {
      Term argument = struct.arg(i);
      if (argument == variable
          || (depth < DEEPEST
              && argument instanceof Struct inner
              && find(variable, inner, positions, depth + 1))) {
        positions.push(i);
        return true;
      }
    }
    return false;
  }

  /** Pushes what the arguments have at such positions, or an atom if they do not reach so far. */
  private void fetch(Struct head, Deque<Integer> positions) {
    int argument = positions.pop();
    code.load(firstArgument + argument);
    Term part = head.arg(argument);
    for (int position : positions) {
      Struct struct = (Struct) part;
      code.constant(struct.functor(), Functor.class).integer(position);
      unit.runtime("peek");
      part = struct.arg(position);
    }
  }
}
