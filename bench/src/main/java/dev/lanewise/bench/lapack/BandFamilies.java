package dev.lanewise.bench.lapack;

import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.blas.Uplo;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The factorizations and solves of band and tridiagonal matrices, with one right-hand side. */
final class BandFamilies {
  private static final List<Shape> BANDS = bands(1, 2, 4, 8, 16);
  private static final List<Shape> TRIDIAGONAL = bands(1);

  private static final List<Shape> TRIANGLES =
      BANDS.stream().flatMap(shape -> Stream.of(shape.with(Uplo.LOWER), shape.with(Uplo.UPPER))).toList();

  static final List<Family> ALL = List.of(
      new Family("gbtrf", withAndWithoutPivots(BANDS), BandFamilies::lu, BandFamilies::gbtrf),
      new Family("gbtrs", withAndWithoutPivots(BANDS), BandFamilies::luSolve, (data, s) -> data.call("gbtrs")
          .flags(NO_TRANS).sizes(s.n(), s.k(), s.k(), 1).reads(gbtrf(data, s).results()).writes(b(data, s))),
      new Family("gbsv", withAndWithoutPivots(BANDS), s -> lu(s) + luSolve(s), (data, s) -> data.call("gbsv")
          .sizes(s.n(), s.k(), s.k(), 1).spends(data.band(s.n(), s.k(), s.pivots()), data.pivots(s.n()))
          .writes(b(data, s))),

      new Family("pbtrf", TRIANGLES, BandFamilies::cholesky, BandFamilies::pbtrf),
      new Family("pbtrs", TRIANGLES, BandFamilies::choleskySolve, (data, s) -> data.call("pbtrs").flags(s.uplo())
          .sizes(s.n(), s.k(), 1).reads(pbtrf(data, s).results()).writes(b(data, s))),
      new Family("pbsv", TRIANGLES, s -> cholesky(s) + choleskySolve(s), (data, s) -> data.call("pbsv").flags(s.uplo())
          .sizes(s.n(), s.k(), 1).spends(data.positiveBand(s.uplo(), s.n(), s.k())).writes(b(data, s))),

      new Family("gttrf", withAndWithoutPivots(TRIDIAGONAL), BandFamilies::lu, BandFamilies::gttrf),
      new Family("gttrs", withAndWithoutPivots(TRIDIAGONAL), BandFamilies::luSolve, (data, s) -> data.call("gttrs")
          .flags(NO_TRANS).sizes(s.n(), 1).reads(gttrf(data, s).results()).writes(b(data, s))),
      new Family("gtsv", withAndWithoutPivots(TRIDIAGONAL), s -> lu(s) + luSolve(s), (data, s) -> data.call("gtsv")
          .sizes(s.n(), 1).spends(data.tridiagonal(s.n(), s.pivots())).writes(b(data, s))),

      new Family("pttrf", TRIDIAGONAL, BandFamilies::cholesky, BandFamilies::pttrf),
      new Family("pttrs", TRIDIAGONAL, BandFamilies::choleskySolve, (data, s) -> {
        Call call = data.precision.isComplex() ? data.call("pttrs").flags(s.uplo()) : data.call("pttrs");
        return call.sizes(s.n(), 1).reads(pttrf(data, s).results()).writes(b(data, s));
      }),
      new Family("ptsv", TRIDIAGONAL, s -> cholesky(s) + choleskySolve(s),
          (data, s) -> data.call("ptsv").sizes(s.n(), 1).spends(data.positiveTridiagonal(s.n())).writes(b(data, s))));

  private BandFamilies() {}

  private static List<Shape> bands(int... halfWidths) {
    return IntStream.of(halfWidths).boxed()
        .flatMap(k -> IntStream.of(8, 64, 512, 4000).filter(n -> n > 2 * k).mapToObj(n -> Shape.band(k, n)))
        .toList();
  }

  private static List<Shape> withAndWithoutPivots(List<Shape> shapes) {
    return shapes.stream().flatMap(shape -> Stream.of(shape.withPivots(false), shape.withPivots(true))).toList();
  }

  private static Call gbtrf(Matrices data, Shape s) {
    return data.call("gbtrf").sizes(s.n(), s.n(), s.k(), s.k())
        .writes(data.band(s.n(), s.k(), s.pivots()), data.pivots(s.n()));
  }

  private static Call pbtrf(Matrices data, Shape s) {
    return data.call("pbtrf").flags(s.uplo()).sizes(s.n(), s.k()).writes(data.positiveBand(s.uplo(), s.n(), s.k()));
  }

  private static Call gttrf(Matrices data, Shape s) {
    return data.call("gttrf").sizes(s.n()).writes(data.tridiagonal(s.n(), s.pivots()))
        .writes(data.zeros(s.n() - 2), data.pivots(s.n()));
  }

  private static Call pttrf(Matrices data, Shape s) {
    return data.call("pttrf").sizes(s.n()).writes(data.positiveTridiagonal(s.n()));
  }

  private static Operand b(Matrices data, Shape s) {
    return data.random(s.n(), 1);
  }

  /** The counts leave out the elements that pivoting fills in. */
  private static double lu(Shape s) {
    return (2.0 * s.k() + 1) * s.k() * s.n();
  }

  private static double luSolve(Shape s) {
    return (4.0 * s.k() + 1) * s.n();
  }

  private static double cholesky(Shape s) {
    return (s.k() + 2.0) * s.k() * s.n();
  }

  private static double choleskySolve(Shape s) {
    return (4.0 * s.k() + 2) * s.n();
  }
}
