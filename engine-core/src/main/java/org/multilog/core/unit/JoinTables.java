package org.multilog.core.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Overlay;
import org.multilog.core.region.Program;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.RuleStep;

/**
 * The frames and answers of a join as two predicates of ground facts, for the multi machine to
 * read. The first argument of each fact is the number of its block, so it is the key of the join.
 */
final class JoinTables extends Overlay {
  private static final int MOST_COLUMNS = 24;

  private final long frameMode;
  private final Functor frames;
  private final Functor answers;

  JoinTables(RuleStep.Join join, List<Block> blocks, Program builtins) {
    super(builtins);
    frameMode = blocks.get(0).frames().get(0).mode();
    frames = Functor.of("$frame", 1 + Long.bitCount(frameMode));
    answers = Functor.of("$answer", 1 + join.goal().functor().arity());
    define(frames, table(frames, blocks, Block::frames));
    define(answers, table(answers, blocks, Block::answers));
  }

  /** Whether the answers are ground, and the frames have ground values for the same variables. */
  static boolean canHold(RuleStep.Join join, List<Block> blocks) {
    int arity = join.goal().functor().arity();
    long frameMode = blocks.get(0).frames().get(0).mode();
    return Math.max(arity, Long.bitCount(frameMode)) <= MOST_COLUMNS
        && blocks.stream()
            .allMatch(
                block ->
                    haveMode(block.frames(), frameMode)
                        && haveMode(block.answers(), (1L << arity) - 1));
  }

  /** The join as a goal over a frame, which gains the variables. */
  Term goal(RuleStep.Join join, @Nullable Term[] frame) {
    Var block = new Var();
    List<Term> known = new ArrayList<>();
    for (long rest = frameMode; rest != 0; rest &= rest - 1) {
      Var value = new Var();
      frame[Long.numberOfTrailingZeros(rest)] = value;
      known.add(value);
    }
    return Struct.of(
        Functor.COMMA,
        row(frames, block, known.toArray(Term[]::new)),
        row(answers, block, join.goal().arguments(frame)));
  }

  private static boolean haveMode(List<Unit> units, long mode) {
    return units.stream().allMatch(unit -> unit.isGroundOrEmpty() && unit.mode() == mode);
  }

  private static List<Definition.Rule> table(
      Functor name, List<Block> blocks, Function<Block, List<Unit>> side) {
    List<Definition.Rule> facts = new ArrayList<>();
    for (int block = 0; block < blocks.size(); block++) {
      for (Unit unit : side.apply(blocks.get(block))) {
        facts.add(
            new Definition.Rule(row(name, Int.of(block), unit.cells(unit.mode())), Atom.TRUE));
      }
    }
    return facts;
  }

  private static Term row(Functor name, Term block, Term[] values) {
    Term[] args = new Term[1 + values.length];
    args[0] = block;
    System.arraycopy(values, 0, args, 1, values.length);
    return Struct.of(name, args);
  }
}
