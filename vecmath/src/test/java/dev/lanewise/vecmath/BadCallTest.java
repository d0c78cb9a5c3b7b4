package dev.lanewise.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lanewise.vecmath.Form.Part;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A bad call gets the named exception, and writes nothing. */
class BadCallTest {
  private static final double FILL = -0.375;

  private final VecMath math = VecMath.accurate();
  private final double[] x = filled(8);
  private final double[] y = filled(8);
  private final double[] z = filled(8);

  @ParameterizedTest
  @MethodSource("dev.lanewise.vecmath.Form#all")
  void everyArrayOfEveryFunctionIsChecked(Form form) {
    String name = form.name() + ": ";
    refused(() -> form.part(-1, with(0, new Part(x, 0, 1))), IllegalArgumentException.class, name + "n = -1");
    for (int k = 0; k < form.arrays(); k++) {
      int position = k;
      double[] array = List.of(x, y, z).get(k);
      refused(() -> form.whole(with(position, (double[]) null)), NullPointerException.class, name);
      refused(() -> form.whole(with(position, new double[7])), IllegalArgumentException.class, name);
      refused(() -> form.part(4, with(position, new Part(null, 0, 1))), NullPointerException.class, name);
      for (Part outside : List.of(new Part(array, -1, 1), new Part(array, 5, 1), new Part(array, 2, -2),
          new Part(array, 0, Integer.MIN_VALUE), new Part(array, Integer.MAX_VALUE, 1),
          new Part(array, 0, 1431655766))) {
        refused(() -> form.part(4, with(position, outside)), IndexOutOfBoundsException.class, name);
      }
      if (k >= form.inputs()) {
        refused(() -> form.part(4, with(position, new Part(array, 0, 0))), IllegalArgumentException.class,
            name + "inc");
        refused(() -> form.part(4, with(position, new Part(x, 1, 1))), IllegalArgumentException.class, "overlaps");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lanewise.vecmath.Form#all")
  void anEmptyPartAsksNothingOfItsArray(Form form) {
    for (int k = 0; k < form.arrays(); k++) {
      for (Part part : List.of(new Part(null, 0, 1), new Part(x, -1, 1), new Part(x, 9, -2))) {
        form.part(0, with(k, part));
      }
    }
    assertThat(List.of(x, y, z)).allSatisfy(array -> assertThat(array).containsOnly(FILL));
  }

  @Test
  void messagesNameTheArgumentItsValueAndWhatWasNeeded() {
    refused(() -> math.exp(x, new double[9]), IllegalArgumentException.class,
        "exp: y has length 9, but it must have 8, as x has");
    refused(() -> math.atan2(y, null, z), NullPointerException.class, "atan2: x is null");
    refused(() -> math.pow(x, 2, new double[3]), IllegalArgumentException.class, "pow: z has length 3");
    refused(() -> math.log(5, x, 0, 2, y, 0, 1), IndexOutOfBoundsException.class,
        "log: x holds 8 elements, but it must hold 9");
    refused(() -> math.sincos(2, x, 0, 1, y, 0, 0, z, 0, 1), IllegalArgumentException.class, "sincos: incSin = 0");
    refused(() -> math.hypot(3, x, 0, 1, y, 0, 1, y, 2, 1), IllegalArgumentException.class,
        "hypot: z overlaps y at index 2");
  }

  @Test
  void twoResultsNeverShareAPlace() {
    refused(() -> math.sincos(x, y, y), IllegalArgumentException.class, "sincos: cos overlaps sin");
    refused(() -> math.sincos(1, x, 0, 1, y, 3, 1, y, 3, 1), IllegalArgumentException.class, "cos overlaps sin");
  }

  @Property(tries = 5000, seed = "1")
  void anOverlapIsRefusedExactlyWhenAnElementIsSharedOutOfPlace(@ForAll @IntRange(max = 7) int n,
      @ForAll @IntRange(max = 12) int offX, @ForAll @IntRange(min = -6, max = 6) int incX,
      @ForAll @IntRange(max = 12) int offY, @ForAll @IntRange(min = -6, max = 6) int incY) {
    double[] array = filled(50);
    List<Integer> read = IntStream.range(0, n).mapToObj(i -> new Part(array, offX, incX).index(n, i)).toList();
    List<Integer> written = IntStream.range(0, n).mapToObj(i -> new Part(array, offY, incY).index(n, i)).toList();
    boolean bad = incY == 0 || (!read.equals(written) && read.stream().anyMatch(written::contains));

    Throwable thrown = catchThrowable(() -> math.abs(n, array, offX, incX, array, offY, incY));

    assertThat(thrown instanceof IllegalArgumentException).isEqualTo(bad);
    assertThat(Arrays.stream(array).filter(element -> element != FILL).count()).isEqualTo(bad ? 0 : n);
  }

  private void refused(ThrowingCallable call, Class<? extends RuntimeException> type, String message) {
    assertThatThrownBy(call).isExactlyInstanceOf(type).hasMessageContaining(message);
    assertThat(List.of(x, y, z)).allSatisfy(array -> assertThat(array).containsOnly(FILL));
  }

  private double[][] with(int position, double[] array) {
    double[][] arrays = {x, y, z};
    arrays[position] = array;
    return arrays;
  }

  private Part[] with(int position, Part part) {
    Part[] parts = {new Part(x, 0, 1), new Part(y, 0, 1), new Part(z, 0, 1)};
    parts[position] = part;
    return parts;
  }

  private static double[] filled(int length) {
    double[] array = new double[length];
    Arrays.fill(array, FILL);
    return array;
  }
}
