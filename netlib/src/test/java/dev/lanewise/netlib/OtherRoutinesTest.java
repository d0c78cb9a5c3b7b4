package dev.lanewise.netlib;

import static dev.lanewise.netlib.Api.ORIGINAL;
import static dev.lanewise.netlib.Api.OURS;
import static dev.lanewise.netlib.LapackApi.F2J;
import static dev.lanewise.netlib.LapackApi.LUDOVIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ludovic.netlib.lapack.JavaLAPACK;
import dev.ludovic.netlib.lapack.LAPACK;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netlib.util.StringW;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** The routines that stay F2J's, which now call ours or take our factors, against F2J alone. */
class OtherRoutinesTest {
  /** Past the size from which LAPACK divides and conquers. */
  private static final int N = 40;

  private static final int WORK = 10 * N * N;

  @Test
  void expertDriversSolveWithOurFactors() {
    assertSame(loader -> {
      double[] x = new double[N];
      doubleW rcond = new doubleW(0);
      succeed(loader, "dgesvx", "E", "N", N, 1, random(N * N), N, new double[N * N], N, new int[N], new StringW("N"),
          new double[N], new double[N], random(N), N, x, N, rcond, new double[1], new double[1], work(), new int[N]);
      return join(x, rcond.val);
    });
    assertSame(loader -> {
      double[] x = new double[N];
      doubleW rcond = new doubleW(0);
      succeed(loader, "dsysvx", "N", "U", N, 1, random(N * N), N, new double[N * N], N, new int[N], random(N), N, x, N,
          rcond, new double[1], new double[1], work(), WORK, new int[N]);
      return join(x, rcond.val);
    });
  }

  @Test
  void ourIndefiniteFactorsCanBeInverted() {
    assertSame(loader -> {
      double[] a = random(N * N);
      int[] pivots = new int[N];
      succeed(loader, "dsytrf", "L", N, a, N, pivots, work(), WORK);
      succeed(loader, "dsytri", "L", N, a, N, pivots, work());
      return a;
    });
  }

  @Test
  void ourReflectorsAreAppliedInTheWorkspaceThatOurQueryAskedFor() {
    assertSame(loader -> {
      double[] a = random(N * N);
      double[] tau = new double[N];
      double[] c = random(N * N);
      double[] size = new double[1];
      succeed(loader, "dgehrd", N, 1, N, a, N, tau, size, -1);
      double[] work = new double[(int) size[0]];
      succeed(loader, "dgehrd", N, 1, N, a, N, tau, work, work.length);
      succeed(loader, "dormhr", "L", "T", N, N, 1, N, a, N, tau, c, N, work, work.length);
      succeed(loader, "dgebrd", N, N, a, N, new double[N], new double[N], new double[N], tau, size, -1);
      work = new double[(int) size[0]];
      double[] b = random(N * N);
      succeed(loader, "dgebrd", N, N, b, N, new double[N], new double[N], new double[N], tau, work, work.length);
      succeed(loader, "dormbr", "P", "R", "N", N, N, N, b, N, tau, c, N, work, work.length);
      return c;
    });
  }

  @Test
  void leastSquaresDriversRunOnOurs() {
    for (int m : new int[]{N / 3, N, 3 * N}) {
      assertSame(loader -> {
        double[] b = random(3 * N);
        succeed(loader, "dgelss", m, N, 1, random(m * N), m, b, 3 * N, new double[N], -1.0, new intW(0), work(), WORK);
        return Arrays.copyOf(b, N);
      });
      assertSame(loader -> {
        double[] b = random(3 * N);
        succeed(loader, "dgelsy", m, N, 1, random(m * N), m, b, 3 * N, new int[N], 1e-12, new intW(0), work(), WORK);
        return Arrays.copyOf(b, N);
      });
    }
  }

  @Test
  void symmetricDriversRunOnOurs() {
    assertSame(loader -> {
      double[] w = new double[N];
      double[] z = new double[N * N];
      succeed(loader, "dspevd", "V", "U", N, random(N * N), w, z, N, work(), WORK, new int[WORK], WORK);
      return magnitudes(join(z, w));
    });
    for (String range : new String[]{"A", "I"}) {
      assertSame(loader -> {
        double[] w = new double[N];
        double[] z = new double[N * N];
        succeed(loader, "dsyevx", "V", range, "L", N, random(N * N), N, 0.0, 0.0, 3, 9, 0.0, new intW(0), w, z, N,
            work(), WORK, new int[WORK], new int[N]);
        return magnitudes(join(z, w));
      });
    }
  }

  @Test
  void generalDriversRunOnOursInTheWorkspaceThatTheyAskFor() {
    assertSame(loader -> {
      double[] size = new double[1];
      double[] re = new double[N];
      double[] conditions = new double[N];
      assertThat(geevx(loader, random(N * N), re, conditions, size, -1)).isZero();
      assertThat(geevx(loader, random(N * N), re, conditions, new double[(int) size[0]], (int) size[0])).isZero();
      return DoubleStream.of(join(re, conditions)).sorted().toArray();
    });
    assertSame(loader -> {
      double[] re = new double[N];
      double[] beta = new double[N];
      succeed(loader, "dggev", "N", "V", N, random(N * N), N, Arrays.copyOfRange(random(2 * N * N), N * N, 2 * N * N),
          N,
          re, new double[N], beta, new double[1], 1, new double[N * N], N, work(), WORK);
      Arrays.setAll(re, i -> re[i] / beta[i]);
      return DoubleStream.of(re).sorted().toArray();
    });
  }

  @Test
  void aDriverOfF2jReportsNaNThroughInfo() {
    double[] a = random(N * N);
    a[N + 3] = Double.NaN;

    assertThat(geevx(OURS, a, new double[N], new double[N], work(), WORK)).isPositive();
  }

  /** With ijob = 2 it reads a vector from the workspace of dgecon. */
  @Test
  void theSeparationOfTwoPencilsIsEstimated() {
    assertSame(loader -> {
      doubleW separation = new doubleW(0);
      succeed(loader, "dtgsyl", "N", 4, 2, 2, new double[]{1, 0, 2, 3}, 2, new double[]{5, 0, 1, -4}, 2, new double[4],
          2,
          new double[]{2, 0, 1, 1}, 2, new double[]{1, 0, 3, 2}, 2, new double[4], 2, new doubleW(0), separation,
          work(), WORK, new int[N]);
      return new double[]{separation.val};
    });
  }

  @Test
  void theCompactFormOfABidiagonalSvdStaysF2js() {
    assertSame(loader -> {
      double[] d = random(N);
      double[] q = new double[WORK];
      succeed(loader, "dbdsdc", "U", "P", N, d, random(N), new double[1], 1, new double[1], 1, q, new int[WORK], work(),
          new int[WORK]);
      return magnitudes(join(d, q));
    });
  }

  @Test
  void theHelpersTakeWhatFortransCallersPass() {
    for (String uplo : new String[]{"All", "U", "L"}) {
      assertSame(loader -> {
        double[] v = random(N);
        F2J.call(loader, "dlacpy", uplo, 4, 6, v, 10, 5, v, 0, 5); // ARPACK moves columns like this.
        F2J.call(loader, "dlacpy", uplo, 0, 6, v, 0, 0, v, 99, 0);
        F2J.call(loader, "dlacpy", uplo, 3, 1, random(3), 0, 1, v, 30, 1);
        F2J.call(loader, "dlaswp", 0, v, 0, 0, 1, 0, new int[0], 0, 1);
        return join(v, (double) F2J.call(loader, "dlange", "M", 0, 3, v, 0, 0, new double[0], 0),
            (double) F2J.call(loader, "dlange", "1", 5, 1, v, 0, 1, new double[0], 0));
      });
    }
    double[] v = random(N);
    assertThatThrownBy(() -> F2J.call(OURS, "dlacpy", "A", 4, 6, v, 0, 5, v, 20, 5))
        .hasMessageStartingWith("dlacpy: b holds");
    assertThat(v).isEqualTo(random(N));
  }

  @Test
  void ludovicsInstancesAreLanewiseAndHaveEveryMethod() throws ReflectiveOperationException {
    Class<?> ours = LAPACK.getInstance().getClass();
    assertThat(JavaLAPACK.getInstance()).isSameAs(LAPACK.getInstance());
    assertThat(ours.getSimpleName()).isEqualTo("LanewiseLAPACK");
    assertThat(Stream.of(ours.getMethods()).filter(method -> Modifier.isAbstract(method.getModifiers()))).isEmpty();
    assertThat(LAPACK.getInstance().dlamch("E")).isEqualTo(Math.ulp(0.5));
    // Version 3.0 declares these as F2J does.
    for (String name : new String[]{"Dlasq3", "Slasq4", "Dlasq5"}) {
      Method f2j = Class.forName("org.netlib.lapack." + name).getDeclaredMethods()[0];
      assertThat(ours.getMethod(f2j.getName(), f2j.getParameterTypes())).isNotNull();
    }
  }

  private static int geevx(ClassLoader loader, double[] a, double[] re, double[] conditions, double[] work, int lwork) {
    return F2J.info(loader, "dgeevx", "P", "V", "V", "E", N, a, N, re, new double[N], new double[N * N], N,
        new double[N * N], N, new intW(0), new intW(0), new double[N], new doubleW(0), conditions, new double[N], work,
        lwork, new int[2 * N]);
  }

  private static void succeed(ClassLoader loader, String routine, Object... arguments) {
    assertThat((loader == OURS ? LUDOVIC : F2J).info(loader, routine, arguments)).as(routine).isZero();
  }

  private static void assertSame(Function<ClassLoader, double[]> program) {
    double[] actual = program.apply(OURS);
    double[] expected = program.apply(ORIGINAL);
    assertThat(IntStream.range(0, expected.length)
        .filter(i -> !(Math.abs(actual[i] - expected[i]) <= 1e-9 * (1 + Math.abs(expected[i]))))
        .mapToObj(i -> "[" + i + "] is " + actual[i] + ", not " + expected[i]).findFirst()).isEmpty();
  }

  private static double[] random(int length) {
    return new SplittableRandom(1).doubles(length, -1, 1).toArray();
  }

  private static double[] work() {
    return new double[WORK];
  }

  private static double[] magnitudes(double[] numbers) {
    return DoubleStream.of(numbers).map(Math::abs).toArray();
  }

  private static double[] join(double[] first, double... second) {
    return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second)).toArray();
  }
}
