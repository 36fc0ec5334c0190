package org.multilog.core.sld.jit;

import java.util.BitSet;
import org.multilog.core.db.Clause;
import org.multilog.core.jvm.Bytecode;
import org.multilog.core.jvm.Opcodes;
import org.multilog.core.jvm.TooLarge;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;

/** Emits the code that builds and matches the terms of one clause. */
final class TermEmitter {
  /** Deeper than this a structure is built and unified, which keeps the code linear in size. */
  private static final int DEEPEST_MATCH = 4;

  private static final int DEEPEST_BUILD = 100;
  private static final int OPERANDS_PER_LEVEL = 3;

  /** The slots whose values are in registers. Those that are set and not here are in the frame. */
  BitSet loaded = new BitSet();

  BitSet unset = new BitSet();

  private final Bytecode code;
  private int temporaries;
  private int depth;

  TermEmitter(Bytecode code, int slots) {
    this.code = code;
    this.temporaries = Registers.VARIABLES + slots;
  }

  /** A register for a temporary value, which may be a long. */
  int temporary() {
    temporaries += 2;
    return temporaries - 2;
  }

  /** Frees a temporary register and all that were taken after it. */
  void release(int temporary) {
    temporaries = temporary;
  }

  boolean isUnset(Term term) {
    return term instanceof Var variable && unset.get(Clause.slotOf(variable));
  }

  void load(int slot) {
    if (loaded.get(slot)) {
      code.load(Registers.VARIABLES + slot);
    } else {
      code.load(Registers.SLOTS).integer(slot).op(Opcodes.LOAD_ELEMENT);
    }
  }

  /** Pops the value of a slot. */
  void define(int slot) {
    code.store(Registers.VARIABLES + slot);
    loaded.set(slot);
    unset.clear(slot);
  }

  /** Copies slots into the array on top of the stack, which stays there. */
  void fill(BitSet slots) {
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      code.op(Opcodes.DUPLICATE).integer(slot);
      load(slot);
      code.op(Opcodes.STORE_ELEMENT);
    }
  }

  /** Pushes a term. */
  void build(Term term) {
    if (term instanceof Struct struct) {
      buildAll(struct.args(), struct.arity());
      code.constant(struct.functor(), Functor.class).call("structure");
    } else if (term instanceof Var variable) {
      if (isUnset(variable)) {
        code.load(Registers.TRAIL).call("variable");
        define(Clause.slotOf(variable));
      }
      load(Clause.slotOf(variable));
    } else {
      code.constant(term, Term.class);
    }
  }

  /** Pushes an array of a given length that starts with some terms. */
  void buildAll(Term[] terms, int length) {
    if (++depth > DEEPEST_BUILD) {
      throw new TooLarge();
    }
    code.reserveStack(OPERANDS_PER_LEVEL * depth);
    code.newArray(Term.class, length);
    for (int i = 0; i < terms.length; i++) {
      code.op(Opcodes.DUPLICATE).integer(i);
      build(terms[i]);
      code.op(Opcodes.STORE_ELEMENT);
    }
    depth--;
  }

  /** Pops a term and unifies it with one of the clause. */
  void match(Term pattern, Bytecode.Label failure) {
    match(pattern, failure, 0);
  }

  private void match(Term pattern, Bytecode.Label failure, int level) {
    if (isUnset(pattern)) {
      define(Clause.slotOf((Var) pattern));
    } else if (pattern instanceof Struct struct && level < DEEPEST_MATCH) {
      matchStructure(struct, failure, level);
    } else {
      build(pattern);
      code.load(Registers.TRAIL).call(Terms.isAtomic(pattern) ? "unifyConstant" : "unify");
      code.jump(Opcodes.IF_ZERO, failure);
    }
  }

  /** Reads a structure or builds one. Either way the same slots are set afterwards. */
  private void matchStructure(Struct pattern, Bytecode.Label failure, int level) {
    Bytecode.Label write = new Bytecode.Label();
    Bytecode.Label done = new Bytecode.Label();
    BitSet loadedBefore = (BitSet) loaded.clone();
    BitSet unsetBefore = (BitSet) unset.clone();
    int given = temporary();
    int arguments = given + 1;
    code.call("deref").store(given);
    code.load(given).constant(pattern.functor(), Functor.class).call("hasFunctor");
    code.jump(Opcodes.IF_ZERO, write).load(given).call("arguments").store(arguments);
    for (int i = 0; i < pattern.arity(); i++) {
      code.load(arguments).integer(i).op(Opcodes.LOAD_ELEMENT);
      match(pattern.arg(i), failure, level + 1);
    }
    code.jump(Opcodes.GO_TO, done);
    loaded = loadedBefore;
    unset = unsetBefore;
    code.place(write).load(given).call("isVariable").jump(Opcodes.IF_ZERO, failure).load(given);
    build(pattern);
    code.load(Registers.TRAIL).call("bind").place(done);
    release(given);
  }
}
