package org.multilog.bench.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * Prints how many answers Choco finds for a model of {@code programs/fd}, given its name and the
 * numbers in its goal. Each has the constraints and the labelling of its Prolog twin.
 */
public final class ChocoCounter {
  private static final int MACHINES = 5;
  private static final int HORIZON = 127;
  private static final String SUDOKU_CLUES =
      "472915836915836472836472915729158364158364729364729158";

  private final Model model = new Model();
  private final Solver solver = model.getSolver();

  private ChocoCounter() {}

  public static void main(String[] args) {
    int[] numbers = Arrays.stream(args).skip(1).mapToInt(Integer::parseInt).toArray();
    System.out.println(new ChocoCounter().count(args[0], numbers));
  }

  private long count(String program, int[] numbers) {
    return switch (program) {
      case "fd/queens" -> queens(numbers[0]);
      case "fd/golomb" -> golomb(numbers[0], numbers[1]);
      case "fd/magic" -> magic(numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
      case "fd/sudoku" -> sudoku(numbers[0]);
      case "fd/partition" -> partition(numbers[0]);
      case "fd/assignment" -> assignment(numbers[0]) == numbers[1] ? 1 : 0;
      case "fd/jobshop" -> jobshop(numbers[0]) == numbers[1] ? 1 : 0;
      case "fd/intervals" -> intervals(numbers[0]);
      default -> throw new IllegalArgumentException("no model " + program);
    };
  }

  private long queens(int size) {
    IntVar[] queens = model.intVarArray(size, 1, size, false);
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        for (int offset : new int[] {0, j - i, i - j}) {
          model.arithm(queens[i], "!=", queens[j], "+", offset).post();
        }
      }
    }
    return firstFail(queens);
  }

  private long golomb(int size, int length) {
    IntVar[] marks = model.intVarArray(size, 0, length, false);
    model.arithm(marks[0], "=", 0).post();
    List<IntVar> distances = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        IntVar distance = model.intVar(1, length, false);
        model.arithm(marks[i], "+", distance, "=", marks[j]).post();
        distances.add(distance);
      }
    }
    allDifferent(distances.toArray(IntVar[]::new));
    return leftmost(marks);
  }

  private long magic(int size, int[] start) {
    IntVar[] cells = model.intVarArray(size * size, 1, size * size, false);
    for (int i = 0; i < start.length; i++) {
      model.arithm(cells[i], "=", start[i]).post();
    }
    allDifferent(cells);
    List<IntVar[]> lines = new ArrayList<>();
    lines.add(line(cells, 0, size + 1, size));
    lines.add(line(cells, size - 1, size - 1, size));
    for (int i = 0; i < size; i++) {
      lines.add(line(cells, i * size, 1, size));
      lines.add(line(cells, i, size, size));
    }
    lines.forEach(line -> model.sum(line, "=", size * (size * size + 1) / 2).post());
    return firstFail(cells);
  }

  private long sudoku(int given) {
    IntVar[] cells = model.intVarArray(81, 1, 9, false);
    for (int i = 0; i < given; i++) {
      model.arithm(cells[i], "=", SUDOKU_CLUES.charAt(i) - '0').post();
    }
    for (int i = 0; i < 9; i++) {
      int corner = i / 3 * 27 + i % 3 * 3;
      allDifferent(line(cells, 9 * i, 1, 9));
      allDifferent(line(cells, i, 9, 9));
      allDifferent(
          IntStream.range(0, 9)
              .mapToObj(k -> cells[corner + k / 3 * 9 + k % 3])
              .toArray(IntVar[]::new));
    }
    return firstFail(cells);
  }

  private long partition(int size) {
    IntVar[] picks = model.boolVarArray(size);
    model.arithm(picks[0], "=", 1).post();
    for (int power = 0; power <= 2; power++) {
      int exponent = power;
      int[] weights =
          IntStream.range(0, size).map(i -> (int) Math.pow(size - i, exponent)).toArray();
      model.scalar(picks, weights, "=", Arrays.stream(weights).sum() / 2).post();
    }
    return leftmost(picks);
  }

  private int assignment(int size) {
    IntVar[] jobs = model.intVarArray(size, 1, size, false);
    IntVar[] costs = model.intVarArray(size, 0, 41 + 2 * size, false);
    allDifferent(jobs);
    for (int i = 0; i < size; i++) {
      int worker = i + 1;
      int[] row =
          IntStream.rangeClosed(1, size)
              .map(j -> 1 + (worker * 37 + j * j * 11 + worker * j * 7) % 41 + 2 * j)
              .toArray();
      model.element(costs[i], row, jobs[i], 1).post();
    }
    IntVar total = model.intVar(0, 2000);
    model.sum(costs, "=", total).post();
    return minimum(total, jobs);
  }

  private int jobshop(int jobs) {
    record Step(int machine, IntVar start, int time) {}
    IntVar end = model.intVar(0, HORIZON);
    List<Step> steps = new ArrayList<>();
    for (int job = 1; job <= jobs; job++) {
      IntVar start = model.intVar(0, HORIZON);
      for (int step = 0; step < MACHINES; step++) {
        int time = 1 + (job * job * 5 + step * 7 + job * step * 3) % 11;
        steps.add(new Step((job + step * (1 + job % 4)) % MACHINES, start, time));
        IntVar next = step + 1 < MACHINES ? model.intVar(0, HORIZON) : end;
        model.arithm(next, ">=", start, "+", time).post();
        start = next;
      }
    }
    List<IntVar> labelled = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step one = steps.get(i);
      for (Step other : steps.subList(i + 1, steps.size())) {
        if (one.machine() == other.machine()) {
          BoolVar first = model.arithm(other.start(), ">=", one.start(), "+", one.time()).reify();
          model.arithm(one.start(), ">=", other.start(), "+", other.time()).reifyWith(first.not());
          labelled.add(first);
        }
      }
    }
    labelled.add(end);
    return minimum(end, labelled.toArray(IntVar[]::new));
  }

  private long intervals(int size) {
    IntVar[] notes = model.intVarArray(size, 0, size - 1, false);
    IntVar[] steps = model.intVarArray(size - 1, 1, size - 1, false);
    for (int i = 0; i < steps.length; i++) {
      model.distance(notes[i], notes[i + 1], "=", steps[i]).post();
    }
    allDifferent(notes);
    allDifferent(steps);
    return leftmost(notes);
  }

  private static IntVar[] line(IntVar[] cells, int first, int stride, int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> cells[first + i * stride])
        .toArray(IntVar[]::new);
  }

  /** By forward checking, as {@code all_different/1} is. */
  private void allDifferent(IntVar[] variables) {
    model.allDifferent(variables, "FC").post();
  }

  private long firstFail(IntVar[] variables) {
    solver.setSearch(Search.minDomLBSearch(variables));
    return solutions();
  }

  private long leftmost(IntVar[] variables) {
    solver.setSearch(Search.inputOrderLBSearch(variables));
    return solutions();
  }

  private long solutions() {
    long count = 0;
    while (solver.solve()) {
      count++;
    }
    return count;
  }

  private int minimum(IntVar objective, IntVar[] variables) {
    model.setObjective(Model.MINIMIZE, objective);
    leftmost(variables);
    return solver.getBestSolutionValue().intValue();
  }
}
