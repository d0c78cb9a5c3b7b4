package dev.lanewise.bench.lapack;

import dev.lanewise.bench.lapack.Argument.Use;
import dev.lanewise.blas.Layout;
import dev.lanewise.lapack.Lapack;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A call of a routine, with its arguments in Fortran's order. It is written once, and bound to each library. */
final class Call {
  /** Workspace for blocks of so many columns is more than any peer asks for. */
  private static final int WIDEST_BLOCK = 128;

  final Precision precision;
  final String family;
  final List<Argument> arguments = new ArrayList<>();
  private UnaryOperator<List<Operand>> reduction = UnaryOperator.identity();

  Call(Precision precision, String family) {
    this.precision = precision;
    this.family = family;
  }

  String routine() {
    return precision.routine(family);
  }

  Call flags(Enum<?>... constants) {
    for (Enum<?> constant : constants) {
      arguments.add(new Argument.Flag(constant));
    }
    return this;
  }

  Call sizes(int... values) {
    for (int value : values) {
      arguments.add(new Argument.Size(value));
    }
    return this;
  }

  Call reals(double... values) {
    for (double value : values) {
      arguments.add(new Argument.Real(value));
    }
    return this;
  }

  Call count() {
    return with(new Argument.Count());
  }

  Call superb(int elements) {
    return with(new Argument.Superb(elements));
  }

  Call reads(Operand... operands) {
    return arrays(Use.INPUT, operands);
  }

  Call spends(Operand... operands) {
    return arrays(Use.SPENT, operands);
  }

  Call writes(Operand... operands) {
    return arrays(Use.RESULT, operands);
  }

  /** Adds work and lwork, with room for the peers' blocked code on a matrix of this order. */
  Call work(int order) {
    return measuredWork(WIDEST_BLOCK * (order + WIDEST_BLOCK));
  }

  /** Adds work and lwork. */
  Call measuredWork(int elements) {
    return with(new Argument.Workspace(elements, false, true));
  }

  /** Adds rwork, which only complex routines have. */
  Call realWork(int elements) {
    return precision.isComplex() ? with(new Argument.Workspace(elements, false, false)) : this;
  }

  /** Adds rwork and lrwork, which only complex routines have. */
  Call measuredRealWork(int elements) {
    return precision.isComplex() ? measuredWork(elements) : this;
  }

  /** Adds iwork. */
  Call integerWork(int elements) {
    return with(new Argument.Workspace(elements, true, false));
  }

  /** Adds iwork and liwork. */
  Call measuredIntegerWork(int elements) {
    return with(new Argument.Workspace(elements, true, true));
  }

  /** Has the libraries compared on a function of their results, which gives nothing for wrong ones. */
  Call comparedBy(UnaryOperator<List<Operand>> function) {
    reduction = function;
    return this;
  }

  /** Returns what the libraries must agree on, given the arrays that one of them has written. */
  List<Operand> comparable(List<Operand> results) {
    return reduction.apply(results);
  }

  boolean has(Enum<?> flag) {
    return arguments.contains(new Argument.Flag(flag));
  }

  /** Returns the arrays as they are before the call. */
  List<Operand> operands() {
    return arguments.stream().filter(Argument.Array.class::isInstance)
        .map(argument -> ((Argument.Array) argument).operand()).toList();
  }

  /** Makes the call in Lanewise, and returns its results: a factorization, for the benchmark of a solve. */
  Operand[] results() {
    Binding ours = JavaBinding.lanewise(this, Lapack.getInstance(), Layout.COL_MAJOR);
    ours.run();
    return ours.results().toArray(Operand[]::new);
  }

  private Call with(Argument argument) {
    arguments.add(argument);
    return this;
  }

  private Call arrays(Use use, Operand... operands) {
    for (Operand operand : operands) {
      arguments.add(new Argument.Array(operand, use));
    }
    return this;
  }
}
