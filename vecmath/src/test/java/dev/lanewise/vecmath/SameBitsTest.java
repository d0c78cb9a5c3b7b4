package dev.lanewise.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import dev.lanewise.vecmath.Form.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every array form gives the bits of the one-value form, and writes nothing else. */
@Tag("kernels")
class SameBitsTest {
  private static final String FORMS = "dev.lanewise.vecmath.Form#all";
  private static final Set<String> PLAIN_LOOPS = Set.of("abs", "ceil", "floor", "rint", "sqrt");
  private static final int LENGTH = 601;

  @ParameterizedTest
  @MethodSource(FORMS)
  void wholeArrays(Form form) {
    double[][] arrays = {Samples.of(LENGTH, 1), Samples.of(LENGTH, 2), new double[LENGTH]};
    double[][] expected =
        expected(form, LENGTH, Arrays.stream(arrays).map(a -> new Part(a, 0, 1)).toArray(Part[]::new));
    form.whole(arrays);
    assertArrayEquals(expected, arrays);
    assertThat(VectorGate.opened().contains(form.name()))
        .isEqualTo(Platform.VECTOR && !PLAIN_LOOPS.contains(form.name()));
  }

  @ParameterizedTest
  @MethodSource(FORMS)
  void everyShortLengthInPlaceAndNot(Form form) {
    double[] ordinary = new SplittableRandom(3).doubles(40).map(x -> form.name().equals("acosh") ? 1 + x : x).toArray();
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
      check(form, n, IntStream.range(0, 3).mapToObj(k -> new Part(Samples.of(3 * n + 2, k), k, inc.get(k)))
          .toArray(Part[]::new));
    }
  }

  @ParameterizedTest
  @MethodSource(FORMS)
  void interleavedInOneArray(Form form) {
    double[] array = Samples.of(120, 4);
    check(form, 40, new Part(array, 0, 3), new Part(array, 1, 3), new Part(array, 2, -3));
  }

  @Test
  void resultsInThePlaceOfTheSecondArray() {
    Part x = new Part(Samples.of(LENGTH, 5), 0, 2);
    Part y = new Part(Samples.of(LENGTH, 6), 1, 2);
    check(Form.named("atan2"), LENGTH / 2, x, y, y);
    check(Form.named("sincos"), LENGTH / 2, x, x, y);
    Part[] ordinary = IntStream.range(0, 2).mapToObj(k -> new Part(Samples.of(23, k), 0, 1)).toArray(Part[]::new);
    check(Form.named("atan2"), 23, ordinary[0], ordinary[1], ordinary[1]);
    check(Form.named("sincos"), 23, ordinary[0], ordinary[0], ordinary[1]);
  }

  @Test
  void aPlainLoopAcrossItsChunks() {
    check(Form.named("floor"), 2500, new Part(Samples.of(2503, 7), 3, 1), new Part(new double[2503], 1, 1));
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
    VecMath math = VecMath.accurate();
    for (int n : new int[]{0, 3, LENGTH}) {
      for (double y : new double[]{2.5, -3, Double.NaN}) {
        double[] x = Samples.of(n, 8);
        double[] expected = Arrays.stream(x).map(base -> math.pow(base, y)).toArray();
        math.pow(x, y, x);
        assertArrayEquals(expected, x);
      }
    }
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
      for (int i = 0; i < n; i++) {
        copies[k][parts[k].index(n, i)] =
            form.expected(k, parts[0].array()[parts[0].index(n, i)], parts[1].array()[parts[1].index(n, i)]);
      }
    }
    return copies;
  }
}
