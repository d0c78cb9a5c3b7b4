package dev.lanewise.bench.lapack;

import dev.lanewise.bench.lapack.Operand.Kind;
import dev.lanewise.lapack.Range;
import dev.lanewise.lapack.SingularVectors;
import dev.lanewise.lapack.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The drivers of eigenvalues and singular values, on random matrices. How much work they do depends on the method and
 * on the data, so the operations are those that textbooks count for the QR iteration, whatever the driver.
 */
final class EigenFamilies {
  private static final List<Shape> SQUARE = Stream.of(
      IntStream.of(3, 4, 6).mapToObj(Shape::tiny),
      IntStream.of(8, 20, 50, 100, 200, 500, 1000, 2000).mapToObj(Shape::square),
      Stream.of(Shape.square(200).inRowMajor())).flatMap(some -> some).toList();

  private static final List<Shape> SQUARE_AND_TALL = Stream.concat(SQUARE.stream(),
      Stream.of(Shape.tall(100, 8), Shape.tall(1000, 50), Shape.tall(4000, 300), Shape.tall(100_000, 20),
          Shape.tall(4000, 300).inRowMajor()))
      .toList();

  static final List<Family> ALL = List.of(
      Family.iterating("syevd", bothWays(SQUARE), EigenFamilies::symmetricWork, EigenFamilies::syevd),
      Family.iterating("syev", bothWays(SQUARE), EigenFamilies::symmetricWork,
          (data, s) -> symmetric("syev", data, s).work(s.n()).realWork(3 * s.n())),
      Family.iterating("syevr", bothWays(SQUARE), EigenFamilies::symmetricWork, EigenFamilies::syevr),
      Family.iterating("gesdd", bothWays(SQUARE_AND_TALL), EigenFamilies::singularWork,
          (data, s) -> singular(data.call("gesdd").flags(jobOfSvd(s)), data, s).measuredWork(roomFor(s))
              .realWork(roomFor(s)).integerWork(8 * s.n())),
      Family.iterating("gesvd", bothWays(SQUARE_AND_TALL), EigenFamilies::singularWork,
          (data, s) -> singular(data.call("gesvd").flags(jobOfSvd(s), jobOfSvd(s)), data, s).superb(s.n())
              .measuredWork(roomFor(s)).realWork(5 * s.n())),
      Family.iterating("gelsd", SQUARE_AND_TALL, EigenFamilies::singularWork, EigenFamilies::gelsd),
      Family.iterating("geev", bothWays(SQUARE), s -> (s.vectors() ? 26 : 10) * s.cube(), EigenFamilies::geev));

  private EigenFamilies() {}

  private static Call syevd(Matrices data, Shape s) {
    return symmetric("syevd", data, s).measuredWork(roomFor(s)).measuredRealWork(roomFor(s))
        .measuredIntegerWork(5 * s.n() + 3);
  }

  private static Call symmetric(String family, Matrices data, Shape s) {
    Operand a = data.hermitian(s.n());
    return data.call(family).flags(job(s), s.uplo()).sizes(s.n()).writes(a, reals(s.n()))
        .comparedBy(results -> new Spectra(a, data.precision).hermitian(results.get(1), results.get(0), s.vectors()));
  }

  private static Call syevr(Matrices data, Shape s) {
    Operand a = data.hermitian(s.n());
    return data.call("syevr").flags(job(s), Range.ALL, s.uplo()).sizes(s.n()).spends(a).reals(0, 0).sizes(1, s.n())
        .reals(0).count().writes(reals(s.n()), vectors(data, s, s.n())).spends(data.pivots(2 * s.n())).work(s.n())
        .measuredRealWork(24 * s.n()).measuredIntegerWork(10 * s.n())
        .comparedBy(results -> new Spectra(a, data.precision).hermitian(results.get(0), results.get(1), s.vectors()));
  }

  /** Adds what gesdd and gesvd share after their flags. */
  private static Call singular(Call call, Matrices data, Shape s) {
    Operand a = data.random(s.m(), s.n());
    return call.sizes(s.m(), s.n()).spends(a).writes(reals(s.n()), vectors(data, s, s.m()), vectors(data, s, s.n()))
        .comparedBy(results -> new Spectra(a, data.precision).singular(results, s.vectors()));
  }

  /** A negative rcond stands for the machine's precision. */
  private static Call gelsd(Matrices data, Shape s) {
    Operand a = data.dominant(s.m(), s.n());
    return data.call("gelsd").sizes(s.m(), s.n(), 1).spends(a).writes(data.inRangeOf(a)).spends(reals(s.n())).reals(-1)
        .count().measuredWork(roomFor(s)).realWork(roomFor(s)).integerWork(64 * s.n());
  }

  /** With the right eigenvectors alone, as most callers want them. */
  private static Call geev(Matrices data, Shape s) {
    Operand a = data.random(s.n(), s.n());
    Call call = data.call("geev").flags(Vectors.NONE, job(s)).sizes(s.n()).spends(a).writes(data.zeros(s.n()));
    if (!data.precision.isComplex()) {
      call.writes(data.zeros(s.n()));
    }
    return call.reads(data.blank(1, 1)).writes(vectors(data, s, s.n())).measuredWork(roomFor(s)).realWork(2 * s.n())
        .comparedBy(results -> new Spectra(a, data.precision).general(results, s.vectors()));
  }

  private static List<Shape> bothWays(List<Shape> shapes) {
    return Stream.of(true, false).flatMap(vectors -> shapes.stream().map(shape -> shape.withVectors(vectors))).toList();
  }

  private static Vectors job(Shape s) {
    return s.vectors() ? Vectors.VECTORS : Vectors.NONE;
  }

  private static SingularVectors jobOfSvd(Shape s) {
    return s.vectors() ? SingularVectors.SOME : SingularVectors.NONE;
  }

  private static Operand vectors(Matrices data, Shape s, int rows) {
    return s.vectors() ? data.blank(rows, s.n()) : data.blank(1, 1);
  }

  private static Operand reals(int n) {
    return new Operand(Kind.VECTOR, n, 1, 1);
  }

  /** Returns more elements of workspace than the fastest path of any of these drivers asks for. */
  private static int roomFor(Shape s) {
    return (s.vectors() ? 6 * s.n() * s.n() + 2 * s.m() * s.n() : 0) + 128 * (s.m() + 3 * s.n() + 128);
  }

  private static double symmetricWork(Shape s) {
    return (s.vectors() ? 9 : 4 / 3.0) * s.cube();
  }

  private static double singularWork(Shape s) {
    double product = (double) s.m() * s.n() * s.n();
    return s.vectors() ? 6 * product + 20 * s.cube()
        : Math.min(4 * product - 4 * s.cube() / 3, 2 * product + 2 * s.cube());
  }
}
