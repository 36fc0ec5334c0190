package org.multilog.core.sld.jit;

import java.util.List;
import org.multilog.core.db.Clause;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.jvm.TooLarge;
import org.multilog.core.sld.Trail;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Cons;
import org.multilog.core.term.Functor;
import org.multilog.core.term.NamedStruct;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.WideStruct;
import org.multilog.core.term.walk.Terms;

/** Emits the code that builds and matches the terms of one clause. */
final class TermEmitter {
  /**
   * Each level of a match has its own code to build what lies beneath it. Where level times size
   * passes this, a structure is built and unified instead.
   */
  private static final int MOST_REPEATED = 24;

  /** A ground term of more structures is copied from a constant. */
  private static final int MOST_SPELLED_OUT = 8;

  private static final int DEEPEST = 100;

  /** Of a term that is larger, or deeper than {@link #DEEPEST} other than along its spine. */
  private static final int HUGE = 1 << 12;

  private static final List<String> FIELDS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth");

  private final CompilationUnit unit;
  private final MethodBuilder code;
  private final PathState path;
  private final Variables variables;

  TermEmitter(CompilationUnit unit, PathState path, Variables variables) {
    this.unit = unit;
    this.code = unit.code;
    this.path = path;
    this.variables = variables;
  }

  /** Follows the bindings of the term on top. The test is here so that each has its own profile. */
  static void dereference(CompilationUnit unit) {
    Target done = new Target();
    unit.code.duplicate().instanceOf(Var.class).jump(Jump.IF_ZERO, done);
    unit.runtime("follow").place(done);
  }

  /** Jumps unless the dereferenced term in a register has a functor. */
  static void testFunctor(CompilationUnit unit, int term, Functor functor, Target otherwise) {
    MethodBuilder code = unit.code;
    if (functor == Functor.CONS) {
      code.load(term).instanceOf(Cons.class).jump(Jump.IF_ZERO, otherwise);
    } else {
      code.load(term).instanceOf(NamedStruct.class).jump(Jump.IF_ZERO, otherwise);
      code.load(term).cast(NamedStruct.class).field(NamedStruct.class, "functor", Functor.class);
      code.constant(functor, Functor.class).jump(Jump.IF_NOT_SAME, otherwise);
    }
  }

  /** Pushes a term. Structures are always new, since {@code setarg/3} may change them. */
  void build(Term term) {
    build(term, 0);
  }

  /** Pushes an array of terms. */
  void buildArray(Term[] terms) {
    buildArray(terms, 0);
  }

  /** Pops a term and unifies it with one of the clause. */
  void match(Term pattern, Target failure) {
    match(pattern, failure, 0);
  }

  private void build(Term term, int depth) {
    if (term instanceof Struct struct) {
      buildStructure(struct, depth);
    } else if (term instanceof Var variable) {
      if (variables.isUnset(variable)) {
        code.load(unit.trail).call(Trail.class, "newVariable");
        variables.define(Clause.slotOf(variable));
      }
      variables.load(Clause.slotOf(variable));
    } else {
      code.constant(term, Term.class);
    }
  }

  private void buildStructure(Struct struct, int depth) {
    int size = size(struct, 0);
    if (depth > DEEPEST || size >= HUGE) {
      throw new TooLarge();
    }
    int arity = struct.arity();
    if (size > MOST_SPELLED_OUT && Terms.isGround(struct)) {
      code.constant(struct, Struct.class);
      unit.runtime("copyGround");
    } else if (struct instanceof Cons) {
      build(struct.first, depth + 1);
      build(struct.second, depth + 1);
      code.call(Struct.class, "cons");
    } else if (arity > WideStruct.WIDE_FIELDS) {
      buildArray(struct.args(), depth + 1);
      code.constant(struct.functor(), Functor.class);
      unit.runtime("ofArray");
    } else {
      boolean wide = arity > NamedStruct.FIELDS;
      for (int i = 0; i < (wide ? WideStruct.WIDE_FIELDS : NamedStruct.FIELDS); i++) {
        build(i < arity ? struct.arg(i) : Atom.NIL, depth + 1);
      }
      code.constant(struct.functor(), Functor.class);
      unit.runtime(wide ? "wide" : "named");
    }
  }

  private void buildArray(Term[] terms, int depth) {
    code.newArray(Term.class, terms.length);
    for (int i = 0; i < terms.length; i++) {
      code.duplicate().integer(i);
      build(terms[i], depth);
      code.storeElement();
    }
  }

  private void match(Term pattern, Target failure, int level) {
    if (variables.isUnset(pattern)) {
      variables.define(Clause.slotOf((Var) pattern));
      return;
    }
    path.mayHaveWoken = true;
    if (pattern instanceof Struct struct && level * size(struct, 0) <= MOST_REPEATED) {
      matchStructure(struct, failure, level);
    } else {
      build(pattern);
      code.load(unit.trail);
      unit.runtime(Terms.isAtomic(pattern) ? "unifyConstant" : "unify").jump(Jump.IF_ZERO, failure);
    }
  }

  /** Reads a structure or builds one. Either way the same slots are set afterwards. */
  private void matchStructure(Struct pattern, Target failure, int level) {
    Target write = new Target();
    Target done = new Target();
    PathState before = path.copy();
    int given = code.newRegister();
    dereference(unit);
    code.store(given);
    testFunctor(unit, given, pattern.functor(), write);
    for (int i = 0; i < pattern.arity(); i++) {
      argument(given, pattern, i);
      match(pattern.arg(i), failure, level + 1);
    }
    code.jump(Jump.ALWAYS, done);
    path.become(before);
    code.place(write).load(given).instanceOf(Var.class).jump(Jump.IF_ZERO, failure);
    code.load(unit.trail).load(given).cast(Var.class);
    build(pattern);
    code.call(Trail.class, "bindUnchecked").place(done);
    code.release(given);
    code.size();
  }

  private void argument(int given, Struct pattern, int index) {
    Class<?> type = pattern.getClass();
    code.load(given)
        .cast(index < NamedStruct.FIELDS && type != Cons.class ? NamedStruct.class : type);
    if (index < FIELDS.size()) {
      code.field(
          index < 2 ? Struct.class : index == 2 ? NamedStruct.class : type,
          FIELDS.get(index),
          Term.class);
    } else {
      code.integer(index).call(Struct.class, "rawArg");
    }
  }

  /** The number of its structures, or at least {@link #HUGE}. */
  private static int size(Struct root, int depth) {
    int size = depth > DEEPEST ? HUGE : 0;
    Term rest = root;
    while (rest instanceof Struct struct && size < HUGE) {
      size++;
      for (int i = 0; i < struct.arity() - 1 && size < HUGE; i++) {
        size += struct.arg(i) instanceof Struct inner ? size(inner, depth + 1) : 0;
      }
      rest = struct.arity() == 0 ? Atom.NIL : struct.arg(struct.arity() - 1);
    }
    return size;
  }
}
