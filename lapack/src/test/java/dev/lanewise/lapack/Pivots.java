package dev.lanewise.lapack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;

/** Pivots behind an offset. */
final class Pivots {
  static final int OFFSET = 2;

  final int[] array;

  Pivots(int count) {
    array = new int[OFFSET + count];
  }

  static Pivots of(int... values) {
    Pivots pivots = new Pivots(values.length);
    System.arraycopy(values, 0, pivots.array, OFFSET, values.length);
    return pivots;
  }

  int get(int i) {
    return array[OFFSET + i];
  }

  int[] values() {
    assertThat(Arrays.copyOf(array, OFFSET)).containsOnly(0);
    return Arrays.copyOfRange(array, OFFSET, array.length);
  }
}
