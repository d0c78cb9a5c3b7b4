package dev.lanewise.bench.lapack;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;

import dev.lanewise.blas.Side;
import dev.lanewise.blas.Uplo;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The factorizations, solves and inverses of dense and packed matrices. */
final class DenseFamilies {
  /** Row-major is held against column-major from 200 up. */
  private static final List<Shape> SQUARE = Stream.concat(
      IntStream.of(8, 20, 50, 100, 200, 500, 1000, 2000, 4000).mapToObj(Shape::square),
      IntStream.of(200, 500, 2000).mapToObj(n -> Shape.square(n).inRowMajor())).toList();

  private static final List<Shape> TRIANGLES =
      SQUARE.stream().flatMap(shape -> Stream.of(shape.with(Uplo.LOWER), shape.with(Uplo.UPPER))).toList();

  private static final List<Shape> PACKED =
      TRIANGLES.stream().filter(shape -> shape.group().equals(Shape.DENSE) && shape.n() <= 2000).toList();

  private static final List<Shape> SOLVES =
      SQUARE.stream().flatMap(shape -> Stream.of(shape.withColumns(1), shape.withColumns(32))).toList();

  private static final List<Shape> SQUARE_AND_TALL = Stream.concat(SQUARE.stream(),
      Stream.of(Shape.tall(100, 8), Shape.tall(1000, 50), Shape.tall(4000, 300), Shape.tall(100_000, 20),
          Shape.tall(20_000, 200), Shape.tall(4000, 300).inRowMajor()))
      .toList();

  static final List<Family> ALL = List.of(
      new Family("getrf", SQUARE, s -> 2 * s.cube() / 3, DenseFamilies::getrf),
      new Family("getrs", SOLVES, s -> 2 * s.substitution(), (data, s) -> data.call("getrs").flags(NO_TRANS)
          .sizes(s.n(), s.nrhs()).reads(getrf(data, s).results()).writes(data.random(s.n(), s.nrhs()))),
      new Family("gesv", SQUARE, s -> 2 * s.cube() / 3 + 2 * s.substitution(),
          (data, s) -> gesv(data, data.shuffled(s.n()), data.random(s.n(), 1))),
      new Family("getri", SQUARE, s -> 4 * s.cube() / 3, (data, s) -> {
        Operand[] lu = getrf(data, s).results();
        return data.call("getri").sizes(s.n()).writes(lu[0]).reads(lu[1]).work(s.n());
      }),

      new Family("potrf", TRIANGLES, s -> s.cube() / 3, DenseFamilies::potrf),
      new Family("potrs", SOLVES, s -> 2 * s.substitution(), (data, s) -> data.call("potrs").flags(s.uplo())
          .sizes(s.n(), s.nrhs()).reads(potrf(data, s).results()).writes(data.random(s.n(), s.nrhs()))),
      new Family("posv", SQUARE, DenseFamilies::symmetricSolve, (data, s) -> data.call("posv").flags(s.uplo())
          .sizes(s.n(), 1).spends(data.positiveDefinite(s.n())).writes(data.random(s.n(), 1))),
      new Family("potri", TRIANGLES, s -> 2 * s.cube() / 3,
          (data, s) -> data.call("potri").flags(s.uplo()).sizes(s.n())
              .writes(potrf(data, s).results()[0].triangle(s.uplo()))),
      new Family("pptrf", PACKED, s -> s.cube() / 3, (data, s) -> data.call("pptrf").flags(s.uplo()).sizes(s.n())
          .writes(data.packed(s.uplo(), data.positiveDefinite(s.n())))),

      indefiniteFactorization("sytrf"),
      indefiniteFactorization("hetrf"),
      indefiniteSolver("sysv"),
      indefiniteSolver("hesv"),

      new Family("trtrs", SOLVES, Shape::substitution, (data, s) -> data.call("trtrs")
          .flags(s.uplo(), NO_TRANS, NON_UNIT).sizes(s.n(), s.nrhs()).reads(data.dominant(s.n(), s.n()))
          .writes(data.random(s.n(), s.nrhs()))),
      new Family("trtri", TRIANGLES, s -> s.cube() / 3, (data, s) -> data.call("trtri").flags(s.uplo(), NON_UNIT)
          .sizes(s.n()).writes(data.dominant(s.n(), s.n()).triangle(s.uplo()))),

      new Family("geqrf", SQUARE_AND_TALL, Shape::reflections, DenseFamilies::geqrf),
      new Family("gelqf", SQUARE, Shape::reflections, (data, s) -> data.call("gelqf").sizes(s.n(), s.n())
          .writes(data.dominant(s.n(), s.n()), data.zeros(s.n())).work(s.n())),
      new Family("geqp3", SQUARE_AND_TALL, Shape::reflections, (data, s) -> data.call("geqp3").sizes(s.m(), s.n())
          .writes(data.graded(s.m(), s.n()), data.pivots(s.n()), data.zeros(s.n())).work(s.n()).realWork(2 * s.n())),
      new Family("orgqr", SQUARE_AND_TALL, Shape::reflections, (data, s) -> {
        Operand[] qr = geqrf(data, s).results();
        return data.call("orgqr").sizes(s.m(), s.n(), s.n()).writes(qr[0]).reads(qr[1]).work(s.n());
      }),
      new Family("ormqr", SOLVES, s -> 2 * s.substitution(), (data, s) -> data.call("ormqr")
          .flags(Side.LEFT, data.precision.isComplex() ? CONJ_TRANS : TRANS).sizes(s.n(), s.nrhs(), s.n())
          .reads(geqrf(data, s).results()).writes(data.random(s.n(), s.nrhs())).work(s.n())),
      new Family("gels", SQUARE_AND_TALL, s -> s.reflections() + (4.0 * s.m() - s.n()) * s.n(), (data, s) -> {
        Operand a = data.dominant(s.m(), s.n());
        return data.call("gels").flags(NO_TRANS).sizes(s.m(), s.n(), 1).spends(a).writes(data.inRangeOf(a)).work(s.n());
      }));

  private DenseFamilies() {}

  static Call gesv(Matrices data, Operand a, Operand b) {
    return data.call("gesv").sizes(a.rows, 1).spends(a, data.pivots(a.rows)).writes(b);
  }

  private static Call getrf(Matrices data, Shape s) {
    return data.call("getrf").sizes(s.n(), s.n()).writes(data.shuffled(s.n()), data.pivots(s.n()));
  }

  private static Call potrf(Matrices data, Shape s) {
    return data.call("potrf").flags(s.uplo()).sizes(s.n()).writes(data.positiveDefinite(s.n()));
  }

  private static Call geqrf(Matrices data, Shape s) {
    return data.call("geqrf").sizes(s.m(), s.n()).writes(data.dominant(s.m(), s.n()), data.zeros(s.n())).work(s.n());
  }

  private static Family indefiniteFactorization(String name) {
    return new Family(name, TRIANGLES, s -> s.cube() / 3, (data, s) -> data.call(name).flags(s.uplo()).sizes(s.n())
        .writes(data.indefinite(s.n(), name.startsWith("he")), data.pivots(s.n())).work(s.n()));
  }

  private static Family indefiniteSolver(String name) {
    return new Family(name, SQUARE, DenseFamilies::symmetricSolve, (data, s) -> data.call(name).flags(s.uplo())
        .sizes(s.n(), 1).spends(data.indefinite(s.n(), name.startsWith("he")), data.pivots(s.n()))
        .writes(data.random(s.n(), 1)).work(s.n()));
  }

  private static double symmetricSolve(Shape s) {
    return s.cube() / 3 + 2 * s.substitution();
  }
}
