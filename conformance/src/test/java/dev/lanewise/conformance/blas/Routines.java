package dev.lanewise.conformance.blas;

import static dev.lanewise.conformance.blas.Operand.band;
import static dev.lanewise.conformance.blas.Operand.bandTriangle;
import static dev.lanewise.conformance.blas.Operand.forwardVector;
import static dev.lanewise.conformance.blas.Operand.general;
import static dev.lanewise.conformance.blas.Operand.packed;
import static dev.lanewise.conformance.blas.Operand.triangle;
import static dev.lanewise.conformance.blas.Operand.vector;

import dev.lanewise.conformance.blas.Operand.Size;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of all routines, from which the tests of this package make their calls. */
final class Routines {
  private static final Pattern PRECISION = Pattern.compile("zd(?!ot)|dz|[dz]");

  private static final Size M = call -> call.integer("m");
  private static final Size N = call -> call.integer("n");
  private static final Size K = call -> call.integer("k");
  private static final Size ORDER = by("side", M, N);

  private static final Operand X = vector("x", N);
  private static final Operand Y = vector("y", N);
  private static final Operand X_OF_OP = vector("x", by("trans", N, M));
  private static final Operand Y_OF_OP = vector("y", by("trans", M, N));

  private static final List<Routine> ALL = Stream.of(
      row("?rotg", "a b"),
      row("drotmg", "d1 d2 x1 y1"),
      row("dcabs1", "z"),
      row("drot zdrot", "n x incX y incY c s", X.out(), Y.out()),
      row("drotm", "n x incX y incY param", X.out(), Y.out(), Operand.rotation("param")),
      row("?swap", "n x incX y incY", X.out(), Y.out()),
      row("?scal zdscal", "n alpha x incX", forwardVector("x", N).out()),
      row("?copy", "n x incX y incY", X, Y.out()),
      row("?axpy", "n alpha x incX y incY", X, Y.out()),
      row("?axpby", "n alpha x incX beta y incY", X, Y.out()),
      row("ddot zdotu zdotc", "n x incX y incY", X, Y),
      row("dsdot", "n x incX y incY", X, Y),
      row("sdsdot", "n alpha x incX y incY", X, Y),
      row("dnrm2 dznrm2", "n x incX", X),
      row("dasum dzasum", "n x incX", forwardVector("x", N)),
      row("i?amax", "n x incX", forwardVector("x", N)),

      row("?gemv", "layout trans m n alpha a lda x incX beta y incY", general("a", M, N), X_OF_OP, Y_OF_OP.out()),
      row("?gbmv", "layout trans m n kl ku alpha a lda x incX beta y incY", band("a", M, N), X_OF_OP, Y_OF_OP.out()),
      row("dsymv zhemv", "layout uplo n alpha a lda x incX beta y incY", triangle("a", N), X, Y.out()),
      row("dsbmv zhbmv", "layout uplo n k alpha a lda x incX beta y incY", bandTriangle("a", N), X, Y.out()),
      row("dspmv zhpmv", "layout uplo n alpha ap x incX beta y incY", packed("ap", N), X, Y.out()),
      row("?trmv ?trsv", "layout uplo trans diag n a lda x incX", triangle("a", N), X.out()),
      row("?tbmv ?tbsv", "layout uplo trans diag n k a lda x incX", bandTriangle("a", N), X.out()),
      row("?tpmv ?tpsv", "layout uplo trans diag n ap x incX", packed("ap", N), X.out()),
      row("dger zgeru zgerc", "layout m n alpha x incX y incY a lda", vector("x", M), Y, general("a", M, N).out()),
      row("dsyr zher", "layout uplo n alpha x incX a lda", X, triangle("a", N).out()),
      row("dspr zhpr", "layout uplo n alpha x incX ap", X, packed("ap", N).out()),
      row("dsyr2 zher2", "layout uplo n alpha x incX y incY a lda", X, Y, triangle("a", N).out()),
      row("dspr2 zhpr2", "layout uplo n alpha x incX y incY ap", X, Y, packed("ap", N).out()),

      row("?gemm", "layout transA transB m n k alpha a lda b ldb beta c ldc",
          op("a", "transA", M, K), op("b", "transB", K, N), general("c", M, N).out()),
      row("?gemmtr", "layout uplo transA transB n k alpha a lda b ldb beta c ldc",
          op("a", "transA", N, K), op("b", "transB", K, N), triangle("c", N).out()),
      row("?symm zhemm", "layout side uplo m n alpha a lda b ldb beta c ldc",
          triangle("a", ORDER), general("b", M, N), general("c", M, N).out()),
      row("?syrk zherk", "layout uplo trans n k alpha a lda beta c ldc", op("a", "trans", N, K),
          triangle("c", N).out()),
      row("?syr2k zher2k", "layout uplo trans n k alpha a lda b ldb beta c ldc",
          op("a", "trans", N, K), op("b", "trans", N, K), triangle("c", N).out()),
      row("?trmm ?trsm", "layout side uplo transA diag m n alpha a lda b ldb",
          triangle("a", ORDER), general("b", M, N).out()))
      .flatMap(List::stream).toList();

  private Routines() {}

  static List<Routine> all() {
    return ALL;
  }

  static List<Routine> withArrays() {
    return where(routine -> !routine.operands().isEmpty());
  }

  static Routine named(String name) {
    return where(routine -> routine.name().equals(name)).get(0);
  }

  static List<Routine> where(Predicate<Routine> condition) {
    return ALL.stream().filter(condition).toList();
  }

  /** A question mark stands for d and z, and each routine brings its float twin. The parameters are those of CBLAS. */
  private static List<Routine> row(String names, String parameters, Operand... operands) {
    return Stream.of(names.split(" "))
        .flatMap(name -> Stream.of(name.replace('?', 'd'), name.replace('?', 'z')))
        .flatMap(name -> Stream.of(name, floatTwin(name))).distinct()
        .map(name -> new Routine(name, List.of(parameters.split(" ")), List.of(operands)))
        .toList();
  }

  private static String floatTwin(String name) {
    return name.endsWith("dsdot") ? name
        : PRECISION.matcher(name).replaceFirst(prefix -> prefix.group().replace('d', 's').replace('z', 'c'));
  }

  /** A matrix A for which op(A) has these rows and columns. */
  private static Operand op(String name, String trans, Size rows, Size columns) {
    return general(name, by(trans, rows, columns), by(trans, columns, rows));
  }

  /** The first size if the flag is NO_TRANS or LEFT, and else the second. */
  private static Size by(String flag, Size first, Size second) {
    return call -> (call.is(flag, "NO_TRANS") || call.is(flag, "LEFT") ? first : second).in(call);
  }
}
