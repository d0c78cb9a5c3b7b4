package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.ComplexFloat;
import dev.lanewise.blas.ComplexRotation;
import dev.lanewise.blas.ComplexRotationFloat;
import dev.lanewise.blas.ModifiedRotation;
import dev.lanewise.blas.ModifiedRotationFloat;
import dev.lanewise.blas.Rotation;
import dev.lanewise.blas.RotationFloat;
import dev.lanewise.testing.DebianPackage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lanewise and Netlib's reference BLAS get the same calls. Only the roundings of the outputs may differ. */
@Tag("kernels")
class NetlibTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final int KINDS_OF_SCALAR = 4;
  private static final int PAIRS_OF_SCALARS = KINDS_OF_SCALAR * KINDS_OF_SCALAR;
  private static final int CALLS_PER_ROUTINE = 384;
  private static final double[] COMPONENTS = {0, 1, -1, 0.375, -2.5, 7};

  private Netlib netlib;

  @BeforeEach
  void loadTheReference() {
    DebianPackage.require("libblas3", Netlib.installed().isPresent());
    netlib = new Netlib(Netlib.installed().orElseThrow());
  }

  static List<Routine> routines() {
    return Routines.withArrays();
  }

  @Test
  void anotherLibraryIsRefused() {
    Path libm = Netlib.installed().orElseThrow().getParent().resolveSibling("libm.so.6");
    assertThatIllegalStateException().isThrownBy(() -> new Netlib(libm)).withMessageContaining("not the reference");
  }

  @ParameterizedTest
  @MethodSource("routines")
  @Tag("slow")
  void everyFlagWithEveryKindOfScalarStrideAndSize(Routine routine) {
    SplittableRandom random = new SplittableRandom(routine.name().hashCode());
    List<Call> flagged = Call.withEveryFlag(routine);
    for (Call flags : flagged) {
      int kinds = routine.has("beta") ? PAIRS_OF_SCALARS : KINDS_OF_SCALAR;
      for (int i = 0; i < Math.max(kinds, CALLS_PER_ROUTINE / flagged.size()); i++) {
        Call call = flags.with("alpha", scalar(i % KINDS_OF_SCALAR, random))
            .with("beta", scalar(i / KINDS_OF_SCALAR % KINDS_OF_SCALAR, random))
            .with("flag", random.nextInt(-2, 2))
            .sized(size(routine, random), size(routine, random), size(routine, random))
            .with("ku", size(routine, random));
        Agreement.check(netlib,
            scattered(call, random, /* zeroStrides= */ routine.level() == 1 && !routine.has("beta")));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("routines")
  @Tag("slow")
  void callsThatAreCutIntoBlocksAndTasks(Routine routine) {
    SplittableRandom random = new SplittableRandom(routine.name().hashCode());
    List<Call> flagged = Call.withEveryFlag(routine);
    for (int i = 0; i < 2; i++) {
      Agreement.check(netlib,
          scattered(flagged.get(random.nextInt(flagged.size())).large(), random, /* zeroStrides= */ false));
    }
  }

  @Test
  void rotg() {
    for (double a : COMPONENTS) {
      for (double b : COMPONENTS) {
        double[][] doubles = {{a}, {b}, {0}, {0}};
        netlib.call("drotg", doubles[0], doubles[1], doubles[2], doubles[3]);
        Rotation d = BLAS.drotg(a, b);
        assertClose(d, Math.ulp(1.0), new double[]{d.r(), d.z(), d.c(), d.s()},
            doubles[0][0], doubles[1][0], doubles[2][0], doubles[3][0]);

        float[][] floats = {{(float) a}, {(float) b}, {0}, {0}};
        netlib.call("srotg", floats[0], floats[1], floats[2], floats[3]);
        RotationFloat s = BLAS.srotg((float) a, (float) b);
        assertClose(s, Math.ulp(1f), new double[]{s.r(), s.z(), s.c(), s.s()},
            floats[0][0], floats[1][0], floats[2][0], floats[3][0]);
      }
    }
  }

  @Test
  void complexRotg() {
    List<Complex> numbers = DoubleStream.of(COMPONENTS).boxed()
        .flatMap(re -> DoubleStream.of(COMPONENTS).mapToObj(im -> new Complex(re, im))).toList();
    for (Complex a : numbers) {
      for (Complex b : numbers) {
        double[][] doubles = {{a.re(), a.im()}, {b.re(), b.im()}, {0}, {0, 0}};
        netlib.call("zrotg", doubles[0], doubles[1], doubles[2], doubles[3]);
        ComplexRotation z = BLAS.zrotg(a, b);
        assertClose(z, Math.ulp(1.0), new double[]{z.c()}, doubles[2]);
        assertCloseInNorm(z, Math.ulp(1.0), z.r().re(), z.r().im(), doubles[0]);
        assertCloseInNorm(z, Math.ulp(1.0), z.s().re(), z.s().im(), doubles[3]);

        float[][] floats = {{(float) a.re(), (float) a.im()}, {(float) b.re(), (float) b.im()}, {0}, {0, 0}};
        ComplexRotationFloat c =
            BLAS.crotg(new ComplexFloat(floats[0][0], floats[0][1]), new ComplexFloat(floats[1][0], floats[1][1]));
        netlib.call("crotg", floats[0], floats[1], floats[2], floats[3]);
        assertClose(c, Math.ulp(1f), new double[]{c.c()}, floats[2][0]);
        assertCloseInNorm(c, Math.ulp(1f), c.r().re(), c.r().im(), Invocation.widened(floats[0]));
        assertCloseInNorm(c, Math.ulp(1f), c.s().re(), c.s().im(), Invocation.widened(floats[3]));
      }
    }
  }

  /** None of these weights needs rescaling, in which the reference has had faults. */
  @Test
  void rotmg() {
    for (double d1 : COMPONENTS) {
      for (double d2 : COMPONENTS) {
        for (double x1 : COMPONENTS) {
          for (double y1 : COMPONENTS) {
            compareRotmg(d1, d2, x1, y1);
          }
        }
      }
    }
  }

  /** The reference leaves the elements of H that the flag implies as they are, so it starts from Lanewise's. */
  private void compareRotmg(double d1, double d2, double x1, double y1) {
    String call = "rotmg" + List.of(d1, d2, x1, y1);
    ModifiedRotation d = BLAS.drotmg(d1, d2, x1, y1);
    double[][] doubles = {{d1}, {d2}, {x1}, d.param()};
    netlib.call("drotmg", doubles[0], doubles[1], doubles[2], y1, doubles[3]);
    assertClose("d" + call, Math.ulp(1.0), d.param(), doubles[3]);
    assertClose("d" + call, Math.ulp(1.0), new double[]{d.d1(), d.d2(), d.x1()},
        doubles[0][0], doubles[1][0], doubles[2][0]);

    ModifiedRotationFloat s = BLAS.srotmg((float) d1, (float) d2, (float) x1, (float) y1);
    float[][] floats = {{(float) d1}, {(float) d2}, {(float) x1}, s.param()};
    netlib.call("srotmg", floats[0], floats[1], floats[2], (float) y1, floats[3]);
    assertClose("s" + call, Math.ulp(1f), Invocation.widened(s.param()), Invocation.widened(floats[3]));
    assertClose("s" + call, Math.ulp(1f), new double[]{s.d1(), s.d2(), s.x1()},
        floats[0][0], floats[1][0], floats[2][0]);
  }

  private static void assertClose(Object what, double epsilon, double[] actual, double... expected) {
    for (int i = 0; i < expected.length; i++) {
      assertThat(Math.abs(actual[i] - expected[i])).as("%s: the error of %s against %s", what, actual[i], expected[i])
          .isLessThanOrEqualTo(4 * epsilon * Math.abs(expected[i]));
    }
  }

  private static void assertCloseInNorm(Object what, double epsilon, double re, double im, double[] expected) {
    assertThat(Math.hypot(re - expected[0], im - expected[1])).as("%s against %s", what, Arrays.toString(expected))
        .isLessThanOrEqualTo(4 * epsilon * Math.hypot(expected[0], expected[1]));
  }

  /** 0, 1, and two others. Each of those is real, or has the real part of 0 or 1, for which it must not be taken. */
  private static Complex scalar(int kind, SplittableRandom random) {
    boolean real = random.nextInt(4) == 0;
    return switch (kind) {
      case 0, 1 -> new Complex(kind, 0);
      case 2 -> real ? new Complex(-0.75, 0) : new Complex(0, -0.75);
      default -> real ? new Complex(1.5, 0) : new Complex(1, 0.5);
    };
  }

  private static int size(Routine routine, SplittableRandom random) {
    int longest = switch (routine.level()) {
      case 1 -> 600;
      case 2 -> routine.isComplex() ? 100 : 150;
      default -> routine.isComplex() ? 44 : 60;
    };
    return switch (random.nextInt(10)) {
      case 0 -> 0;
      case 1, 2, 3 -> random.nextInt(1, 6);
      case 4, 5, 6 -> random.nextInt(6, 34);
      default -> random.nextInt(34, longest);
    };
  }

  /** Draws where the elements lie. NaN around them shows a stray read, and a number shows a stray update. */
  private static Call scattered(Call sized, SplittableRandom random, boolean zeroStrides) {
    Call call = sized.withPadding(() -> random.nextInt(3));
    if (random.nextBoolean()) {
      call = call.withOffsets(() -> random.nextInt(6));
    }
    if (random.nextBoolean()) {
      int[] strides = zeroStrides ? new int[]{-3, -1, 0, 1, 2} : new int[]{-3, -1, 1, 2};
      call = call.with("incX", strides[random.nextInt(strides.length)])
          .with("incY", strides[random.nextInt(strides.length)]);
    }
    return call.filled(random.nextLong(), random.nextBoolean() ? Double.NaN : 777);
  }
}
