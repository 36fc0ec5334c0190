package org.multilog.core.sld.jit;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Link;
import org.multilog.core.db.Predicate;
import org.multilog.core.jvm.Bytecode;
import org.multilog.core.jvm.ClassFile;
import org.multilog.core.jvm.Opcodes;
import org.multilog.core.jvm.TooLarge;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Term;

/** Compiles a predicate of a few clauses to a class of its own. */
public final class PredicateCompiler {
  /** So many fit the bits of a short constant. */
  private static final int MOST_CLAUSES = 15;

  /** How the initializer of a new class finds the compiler that is defining it. */
  private static final ThreadLocal<PredicateCompiler> DEFINING = new ThreadLocal<>();

  final CompiledPredicate.Source source;

  private final Database database;
  private final ClauseStore store;
  private final ClassFile file = new ClassFile(CompiledPredicate.class, CompiledRuntime.class);
  private final Map<Instruction, CompiledPredicate.Resume> resumptions = new HashMap<>();
  private final List<Resumable> resumables = new ArrayList<>();
  private final List<Code> codes = new ArrayList<>();
  private @Nullable CompiledPredicate compiledPredicate;

  private record Resumable(CompiledPredicate.Resume resume, Code clause, Bytecode.Label label) {}

  private PredicateCompiler(CompiledPredicate.Source source, ClauseStore store, Database database) {
    this.source = source;
    this.store = store;
    this.database = database;
  }

  /** Gives a predicate its compiled predicate, unless it is better left to the interpreter. */
  public static void compile(Predicate predicate, ClauseStore store, Database database) {
    long generation = store.generation();
    List<Link> links = isSuitable(predicate, store) ? store.links(generation) : List.of();
    if (links.isEmpty() || links.size() > MOST_CLAUSES) {
      return;
    }
    CompiledPredicate.Source source = new CompiledPredicate.Source(predicate, generation, links);
    CompiledPredicate compiledPredicate = new PredicateCompiler(source, store, database).define();
    if (compiledPredicate != null) {
      store.setCompiled(compiledPredicate, generation);
    }
  }

  /** The length of the array in which to pass arguments: only the interpreter wants spare room. */
  static int frameSize(Predicate callee) {
    ClauseStore store = callee.clauses();
    return store == null || isSuitable(callee, store)
        ? callee.functor().arity()
        : store.frameSize();
  }

  static PredicateCompiler defining() {
    return DEFINING.get();
  }

  Object constant(int index) {
    return file.constants().get(index);
  }

  void created(CompiledPredicate instance) {
    compiledPredicate = instance;
    for (Resumable resumable : resumables) {
      resumable.resume().compiledPredicate = instance;
      resumable.resume().original.resumption = resumable.resume();
    }
  }

  /** Two threads may each compile a clause, so this keeps the code that it first saw. */
  Code code(int index) {
    while (codes.size() <= index) {
      codes.add(Code.of(source.links().get(codes.size()).clause(), source.predicate(), database));
    }
    return codes.get(index);
  }

  CompiledPredicate.Position position(Code clause) {
    int index = 0;
    while (code(index) != clause) {
      index++;
    }
    return new CompiledPredicate.Position(source, source.links().get(index));
  }

  int arity() {
    return source.predicate().functor().arity();
  }

  boolean isItself(Predicate callee) {
    return callee.clauses() == store && callee.tabling() == null;
  }

  /** What a frame holds in order to go on at an instruction of a clause. */
  Instruction resumption(Instruction at, Code clause) {
    if (at.operation == Instruction.EXIT || at.operation == Instruction.BACKTRACK) {
      return at;
    }
    CompiledPredicate.Resume resume = resumptions.get(at);
    if (resume == null) {
      resume = new CompiledPredicate.Resume(at, resumables.size());
      resumptions.put(at, resume);
      resumables.add(new Resumable(resume, clause, new Bytecode.Label()));
    }
    return resume;
  }

  private static boolean isSuitable(Predicate predicate, ClauseStore store) {
    return !predicate.isDynamic() && store.size() <= MOST_CLAUSES;
  }

  private @Nullable CompiledPredicate define() {
    DEFINING.set(this);
    try {
      file.override("call", call());
      file.override("resume", resume());
      MethodHandles.lookup().defineHiddenClass(file.toBytes(), true);
      return compiledPredicate;
    } catch (TooLarge tooLarge) {
      return null;
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      DEFINING.remove();
    }
  }

  private Bytecode call() {
    Bytecode code = startMethod();
    Bytecode.Label loop = new Bytecode.Label();
    Bytecode.Label select = new Bytecode.Label();
    Bytecode.Label selected = new Bytecode.Label();
    Bytecode.Label failure = new Bytecode.Label();
    for (int i = 0; i < arity(); i++) {
      code.load(Registers.SLOTS).integer(i).op(Opcodes.LOAD_ELEMENT).store(Registers.VARIABLES + i);
    }
    // One loop head, reached both ways: the JIT compiler optimises a loop with two entries badly.
    code.jump(Opcodes.GO_TO, select).place(loop);
    code.load(Registers.MACHINE).call("top").store(Registers.CUT);
    code.integer(CompiledPredicate.SELECT)
        .local(Opcodes.STORE_INT, Registers.SELECTOR)
        .place(select);
    code.local(Opcodes.LOAD_INT, Registers.SELECTOR).jump(Opcodes.IF_NOT_ZERO, selected);
    SelectionEmitter selection = new SelectionEmitter(code, source.links());
    selection.emit(this);
    code.place(selected);
    for (int i = 0; i < source.links().size(); i++) {
      Bytecode.Label next = new Bytecode.Label();
      code.local(Opcodes.LOAD_INT, Registers.SELECTOR).integer(1 << i).op(Opcodes.AND);
      code.jump(Opcodes.IF_ZERO, next);
      selection.keep(~(1 << i));
      tryClause(code, i, loop, failure);
      code.place(next);
    }
    return endMethod(code, failure);
  }

  /** Falls through if the clause fails before a choice point is left, and others remain. */
  private void tryClause(Bytecode code, int index, Bytecode.Label loop, Bytecode.Label failure) {
    Clause clause = source.links().get(index).clause();
    Code compiled = code(index);
    Bytecode.Label retry = index + 1 < source.links().size() ? new Bytecode.Label() : null;
    if (retry != null) {
      code.load(Registers.TRAIL).call("trailSize").local(Opcodes.STORE_INT, Registers.TRAIL_SIZE);
      code.load(Registers.TRAIL).local(Opcodes.LOAD_INT, Registers.SELECTOR).call("protect");
      code.local(Opcodes.STORE_LONG, Registers.BOUNDARY);
    }
    PathEmitter path = new PathEmitter(this, code, compiled, failure, loop, retry);
    path.terms.loaded.set(0, arity());
    path.terms.unset.set(arity(), clause.slots());
    Term[] head = Goals.arguments(clause.head());
    for (int i = 0; i < head.length; i++) {
      if (!Clause.namesSlot(head[i], i)) {
        path.terms.load(i);
        path.terms.match(head[i], path.failure());
      }
    }
    path.emit(compiled.body);
    if (retry != null) {
      code.place(retry).local(Opcodes.LOAD_INT, Registers.SELECTOR).jump(Opcodes.IF_ZERO, failure);
      code.load(Registers.TRAIL).local(Opcodes.LOAD_INT, Registers.TRAIL_SIZE).call("undo");
      code.load(Registers.TRAIL).load(Registers.CUT).call("release");
    }
  }

  /** Each path may find further places to resume at, so the dispatch among them comes last. */
  private Bytecode resume() {
    Bytecode code = startMethod();
    Bytecode.Label dispatch = new Bytecode.Label();
    Bytecode.Label failure = new Bytecode.Label();
    code.jump(Opcodes.GO_TO, dispatch);
    for (int i = 0; i < resumables.size(); i++) {
      Resumable resumable = resumables.get(i);
      code.place(resumable.label());
      new PathEmitter(this, code, resumable.clause(), failure, null, null)
          .emit(resumable.resume().original);
    }
    code.place(dispatch);
    for (Resumable resumable : resumables) {
      code.local(Opcodes.LOAD_INT, Registers.SELECTOR).integer(resumable.resume().place);
      code.jump(Opcodes.IF_INTS_EQUAL, resumable.label());
    }
    return endMethod(code, failure);
  }

  private Bytecode startMethod() {
    Bytecode code = new Bytecode(file, Registers.PARAMETERS);
    return code.load(Registers.MACHINE).call("trail").store(Registers.TRAIL);
  }

  private static Bytecode endMethod(Bytecode code, Bytecode.Label failure) {
    return code.place(failure).constant(Frame.FAILURE, Frame.class).op(Opcodes.RETURN_OBJECT);
  }
}
