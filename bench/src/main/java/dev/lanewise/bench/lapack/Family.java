package dev.lanewise.bench.lapack;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Layout;
import dev.lanewise.lapack.Lapack;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The benchmark of one routine in all precisions.
 *
 * @param name the real routine's, without its first letter
 * @param shapes its cases
 * @param operations counts the leading terms of a real case
 * @param call makes the data and the call
 * @param iterates whether it finds eigenvalues or singular values, which takes far longer for each operation
 */
record Family(String name, List<Shape> shapes, ToDoubleFunction<Shape> operations,
    BiFunction<Matrices, Shape, Call> call, boolean iterates) {
  /** The order at which the routines are held against our own GEMM. */
  private static final int BESIDE_GEMM = 2000;

  /** An iteration of more operations takes about a second or more, in Lanewise or in OpenBLAS. */
  private static final double MOST_IN_A_QUICK_RUN = 3.5e9;

  private static final Set<String> ROUTINES =
      Stream.of(Lapack.class.getMethods()).map(Method::getName).collect(Collectors.toSet());

  Family(String name, List<Shape> shapes, ToDoubleFunction<Shape> operations, BiFunction<Matrices, Shape, Call> call) {
    this(name, shapes, operations, call, false);
  }

  static Family iterating(String name, List<Shape> shapes, ToDoubleFunction<Shape> operations,
      BiFunction<Matrices, Shape, Call> call) {
    return new Family(name, shapes, operations, call, true);
  }

  /** Returns those in which the routine exists. */
  List<Precision> precisions() {
    return Stream.of(Precision.values()).filter(p -> ROUTINES.contains(p.routine(name))).toList();
  }

  Stream<Suite> suites() {
    return precisions().stream().map(p -> new Suite(p.routine(name), setup -> cases(setup, p)));
  }

  private List<Case> cases(Setup setup, Precision precision) {
    double most = iterates && setup.options().quick() ? MOST_IN_A_QUICK_RUN : Double.POSITIVE_INFINITY;
    return shapes.stream().map(shape -> of(setup, precision, shape)).filter(one -> one.work() <= most).toList();
  }

  private Case of(Setup setup, Precision precision, Shape shape) {
    double work = operations.applyAsDouble(shape) * precision.operations();
    return new Case(shape.group(), shape.label(), Unit.GFLOPS, work, stopwatch -> {
      Call made = call.apply(new Matrices(precision), shape);
      if (shape.group().equals(Shape.ROW_MAJOR)) {
        return new Lineup(setup, made, work, Layout.ROW_MAJOR).withColumnMajor().race(stopwatch);
      }
      if (iterates) {
        return new Lineup(setup, made, work, Layout.COL_MAJOR).withIteratingPeers().race(stopwatch);
      }
      Lineup lineup = new Lineup(setup, made, work, Layout.COL_MAJOR).withPeers();
      boolean isLevel3 = shape.group().equals(Shape.DENSE) && work >= shape.cube() / 3;
      return (isLevel3 && shape.n() == BESIDE_GEMM ? lineup.withGemm(shape.n()) : lineup).race(stopwatch);
    });
  }
}
