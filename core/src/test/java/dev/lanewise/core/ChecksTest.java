package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ChecksTest {
  @Test
  void aVectorMayEndAtTheEndOfItsArrayAndNoLater() {
    assertThatCode(() -> Checks.vector("daxpy", "x", 8, 1, 3, -3)).doesNotThrowAnyException();
    assertThatThrownBy(() -> Checks.vector("daxpy", "x", 7, 1, 3, -3)).isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessage("daxpy: x holds 7 elements, but it must hold 8 (7 from offset 1)");
  }

  @Test
  void aSpanThatOverflowsIntIsTooLong() {
    assertThatThrownBy(() -> Checks.vector("daxpy", "x", 8, 0, 3, Integer.MIN_VALUE))
        .isInstanceOf(IndexOutOfBoundsException.class).hasMessageContaining("4294967297");
  }

  @Test
  void anArrayIsOnlyLookedAtIfItIsTouched() {
    int missing = Checks.length((double[]) null);
    assertThatCode(() -> Checks.span("dgemm", "a", missing, -5, 0)).doesNotThrowAnyException();
    assertThatThrownBy(() -> Checks.span("dgemm", "a", missing, 0, 1)).isInstanceOf(NullPointerException.class)
        .hasMessageStartingWith("dgemm: a is null");
  }
}
