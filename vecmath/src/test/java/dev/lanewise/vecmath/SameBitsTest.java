package dev.lanewise.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import dev.lanewise.vecmath.Form.Part;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every array form gives the bits of the one-value form, and writes nothing else. */
@Tag("kernels")
class SameBitsTest {
  private static final String FORMS = "dev.lanewise.vecmath.Form#withOwnKernels";
  private static final int LENGTH = 601;

  @ParameterizedTest
  @MethodSource(FORMS)
  void wholeArrays(Form form) {
    double[][] arrays = {form.flavor().samples(LENGTH, 1), form.flavor().samples(LENGTH, 2), new double[LENGTH]};
    double[][] expected =
        expected(form, LENGTH, Arrays.stream(arrays).map(a -> new Part(a, 0, 1)).toArray(Part[]::new));
    form.whole(arrays);
    assertArrayEquals(expected, arrays);
    assertThat(VectorGate.opened().contains(form.toString())).isEqualTo(Platform.VECTOR && form.hasVectorLoop());
  }

  @ParameterizedTest
  @MethodSource(FORMS)
  void everyShortLengthInPlaceAndNot(Form form) {
    double[] ordinary = form.flavor()
        .rounded(new SplittableRandom(3).doubles(40).map(x -> form.name().equals("acosh") ? 1 + x : x).toArray());
    for (int n = 0; n <= 34; n++) {
      Part x = new Part(ordinary.clone(), n % 3, 1);
      Part second = new Part(ordinary.clone(), 4, 1);
      Part third = new Part(ordinary.clone(), 5, 1);
      check(form, n, x, second, third);
      check(form, n, x, form.arrays() == 2 ? x : second, x);
    }
  }

  @ParameterizedTest
  @MethodSource(FORMS)
  void stridesOfEverySign(Form form) {
    int n = 270;
    for (List<Integer> inc : List.of(List.of(2, -3, 1), List.of(-1, -1, -1), List.of(0, 1, -2))) {
      check(form, n, IntStream.range(0, 3).mapToObj(k -> new Part(form.flavor().samples(3 * n + 2, k), k, inc.get(k)))
          .toArray(Part[]::new));
    }
  }

  @ParameterizedTest
  @MethodSource(FORMS)
  void interleavedInOneArray(Form form) {
    double[] array = form.flavor().samples(120, 4);
    check(form, 40, new Part(array, 0, 3), new Part(array, 1, 3), new Part(array, 2, -3));
  }

  @Test
  void resultsInThePlaceOfTheSecondArray() {
    Stream.concat(Form.named("atan2"), Form.named("sincos")).forEach(form -> {
      for (int inc = 1; inc <= 2; inc++) {
        int n = inc == 1 ? 23 : LENGTH / 2; // ordinary arguments with a tail, and all kinds through scratch memory
        Part x = new Part(form.flavor().samples(LENGTH, 5), 0, inc);
        Part y = new Part(form.flavor().samples(LENGTH, 6), inc - 1, inc);
        check(form, n, x, form.inputs() == 2 ? y : x, y);
      }
    });
  }

  @Test
  void halvesBeforeAndAfterTheirTableIsFilled() {
    Form form = new Form(Flavor.HALF, "cbrt", 2);
    double[] x = form.flavor().samples(LENGTH, 9);
    double[] expected = Flavor.HALF.rounded(Arrays.stream(x).map(VecMath.accurate()::cbrt).toArray());
    for (int round = 0; round < 2; round++) {
      double[] y = new double[LENGTH];
      form.whole(x, y);
      assertArrayEquals(expected, y);
      check(form, 100, new Part(x.clone(), 3, 1), new Part(y, 7, 1));
      check(form, 100, new Part(x.clone(), 3, 5), new Part(y, 7, -2));
      HalfMath.getInstance().cbrt(new short[1 << 16], new short[1 << 16]);
    }
  }

  @Test
  void aPlainLoopAcrossItsChunks() {
    Form.named("abs").forEach(form -> check(form, 2500, new Part(form.flavor().samples(2503, 7), 3, 1),
        new Part(new double[2503], 1, 1)));
  }

  @Test
  void aVectorLoopAcrossItsRuns() {
    VecMath math = VecMath.accurate();
    double[] x = IntStream.range(0, (1 << 20) + 21).mapToDouble(i -> i + 0.5).toArray();
    math.trunc(x, x);
    assertArrayEquals(IntStream.range(0, x.length).asDoubleStream().toArray(), x);
  }

  @Test
  void powWithOneExponent() {
    Form.named("pow").forEach(form -> {
      for (int n : new int[]{0, 3, LENGTH}) {
        for (double y : new double[]{2.5, -3, Double.NaN}) {
          double[] x = form.flavor().samples(n, 8);
          double[] expected = form.expected(2, x, Arrays.stream(x).map(base -> y).toArray());
          form.withOneExponent(x, y, x);
          assertArrayEquals(expected, x, form.toString());
        }
      }
    });
  }

  @Test
  void integerArgumentsCountAsDoubles() {
    VecMath math = VecMath.accurate();
    assertThat(math.exp(1)).isEqualTo(math.exp(1.0));
    assertThat(math.pow(3, 20L)).isEqualTo(3_486_784_401.0);
  }

  private static void check(Form form, int n, Part... parts) {
    double[][] expected = expected(form, n, parts);
    form.part(n, parts);
    assertArrayEquals(expected, Arrays.stream(parts).map(Part::array).toArray(double[][]::new), form + ", n = " + n);
  }

  /** What each array should hold afterwards. Parts of one array share one copy. */
  private static double[][] expected(Form form, int n, Part... parts) {
    List<double[]> arrays = Arrays.stream(parts).map(Part::array).toList();
    double[][] copies = arrays.stream().map(double[]::clone).toArray(double[][]::new);
    Arrays.setAll(copies, k -> copies[arrays.indexOf(arrays.get(k))]);
    for (int k = form.inputs(); k < form.arrays(); k++) {
      double[] results = form.expected(k, parts[0].elements(n), parts[1].elements(n));
      for (int i = 0; i < n; i++) {
        copies[k][parts[k].index(n, i)] = results[i];
      }
    }
    return copies;
  }
}
