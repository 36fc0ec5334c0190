package org.multilog.core.plan.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.lane.Numbering;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.PlannerTuning;

/**
 * The bindings that a lane's ancestors made and that only the answer needs.
 *
 * <p>The answer goal is {@code $answer(History, Watched...)}. When a watched variable is bound to a
 * structure, that goes into a record on the heap, which all descendants share, and the live
 * variables inside it are watched instead. So the shape of an answer never tells states apart, and
 * its columns are not carried down the environment tree.
 */
public final class AnswerHistory {
  private static final Atom RECORD = Atom.of("$record");
  private static final Atom ANSWER = Atom.of("$answer");

  /** The fields of a record before its cells: its template's number, and the record before it. */
  private static final int FIXED_FIELDS = 2;

  /** What was watched before a record, over slots for its cells and for what is watched after. */
  private static final class Template {
    private final List<Sym> before = new ArrayList<>();
    private final IntKey cellSlots = new IntKey();
    private final IntKey watchedSlots = new IntKey();
    private int slots;
  }

  private final Numbering<Template> templates = new Numbering<>();

  /** The answer goal of a region with these variables. */
  public static Sym start(List<? extends Sym> variables) {
    return answer(Syms.integer(0), variables);
  }

  private static Sym answer(Sym history, List<? extends Sym> watched) {
    List<Sym> args = new ArrayList<>(List.of(history));
    args.addAll(watched);
    return new Compound(Functor.of(ANSWER, args.size()), args.toArray(new Sym[0]));
  }

  /** Whether a term is a record, which always lives on the heap. */
  public static boolean isRecord(Sym term) {
    Functor functor = term.functor();
    return functor != null && functor.name() == RECORD && term.isClosed();
  }

  /** The answer goal with no structure among what it watches. The other goals hold the live. */
  public Sym fold(Sym answer, Set<EngineVariable> live) {
    Sym[] args = Syms.args(answer);
    boolean flat = true;
    for (int i = 1; i < args.length; i++) {
      flat &= args[i].functor() == null;
    }
    if (flat) {
      return answer;
    }
    Recorder recorder = new Recorder(live);
    for (int i = 1; i < args.length; i++) {
      recorder.template.before.add(recorder.pattern(args[i], 0));
    }
    List<Sym> fields = recorder.cells;
    fields.addAll(0, List.of(Syms.integer(templates.numberOf(recorder.template)), args[0]));
    Sym record = new Compound(Functor.of(RECORD, fields.size()), fields.toArray(new Sym[0]));
    return answer(record, recorder.watched);
  }

  /** The values of the region's variables, from the arguments of a lane's answer goal. */
  public Term[] unfold(Term[] answer) {
    Term[] values = new Term[answer.length - 1];
    System.arraycopy(answer, 1, values, 0, values.length);
    for (Term history = answer[0]; history instanceof Struct record; history = record.arg(1)) {
      Template template = templates.get((int) ((Int) record.arg(0)).value());
      Instance instance = new Instance(template.slots);
      for (int i = 0; i < template.cellSlots.size(); i++) {
        instance.set(template.cellSlots.get(i), record.arg(FIXED_FIELDS + i));
      }
      for (int i = 0; i < values.length; i++) {
        instance.set(template.watchedSlots.get(i), values[i]);
      }
      values = new Term[template.before.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = instance.term(template.before.get(i));
      }
    }
    return values;
  }

  /** Builds one template. */
  private static final class Recorder {

    private final Template template = new Template();
    private final List<Sym> cells = new ArrayList<>();
    private final List<Sym> watched = new ArrayList<>();
    private final Map<Object, Slot> slots = new HashMap<>();
    private final Set<EngineVariable> live;
    private int nodes;

    Recorder(Set<EngineVariable> live) {
      this.live = live;
    }

    Sym pattern(Sym term, int depth) {
      if (++nodes > PlannerTuning.MOST_STATE_NODES) {
        throw new TooComplex();
      }
      if (term.isConstant()) {
        return term;
      }
      if (term instanceof Compound compound) {
        Sym[] args = new Sym[compound.arity()];
        for (int i = 0; i < args.length; i++) {
          args[i] = pattern(compound.arg(i), Syms.deeper(depth));
        }
        return new Compound(compound.functor(), args);
      }
      Slot slot = slots.get(Syms.identity(term));
      if (slot == null) {
        slot = new Slot(template.slots++, null);
        slots.put(Syms.identity(term), slot);
        if (term.isClosed()) {
          cells.add(term);
          template.cellSlots.add(slot.index());
        } else if (term instanceof EngineVariable free
            && (live.contains(free) || free.maybe() != null)) {
          watched.add(term);
          template.watchedSlots.add(slot.index());
        }
      }
      return slot;
    }
  }
}
