package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ContextTest {
  private final Context context = new Context(null);

  @Test
  void nestedWorkspacesAreApartAndComeBackInTheNextCall() {
    double[] outer = DoubleWorkspace.take(context, 100);
    int mark = context.mark();
    double[] inner = DoubleWorkspace.take(context, 1000);
    assertThat(inner).isNotSameAs(outer).hasSizeGreaterThanOrEqualTo(DoubleWorkspace.START + 1000);
    context.release(mark);
    assertThat(DoubleWorkspace.take(context, 50)).isSameAs(inner);

    context.close();
    assertThat(DoubleWorkspace.take(context, 100)).isSameAs(outer);
    assertThat(DoubleWorkspace.take(context, 1000)).isSameAs(inner);
  }

  @Test
  void aCallThatFoundNoRoomMakesRoomForTheNext() {
    assertThat(context.mayKeep(0, Tuning.KEPT_WORKSPACE_BYTES.value() / 2)).isTrue();
    context.close();
    assertThat(context.mayKeep(0, Tuning.KEPT_WORKSPACE_BYTES.value() / 2 + 1)).isFalse();

    context.close();

    assertThat(context.mayKeep(0, Tuning.KEPT_WORKSPACE_BYTES.value() / 2 + 1)).isTrue();
  }

  @Test
  void aLargeWorkspaceIsNotKept() {
    double[] large = DoubleWorkspace.take(context, DoubleWorkspace.MOST_KEPT + 1);
    context.close();
    assertThat(DoubleWorkspace.take(context, 1)).isNotSameAs(large);
  }

  @Test
  void deepNestingKeepsNoMoreThanTheLimit() {
    List<double[]> first = new ArrayList<>();
    for (int depth = 0; depth < 10; depth++) {
      first.add(DoubleWorkspace.take(context, DoubleWorkspace.MOST_KEPT / 2));
    }
    context.close();
    long kept = first.stream().filter(array -> DoubleWorkspace.take(context, 1) == array)
        .mapToLong(array -> (long) array.length * Double.BYTES).sum();
    assertThat(kept).isPositive().isLessThanOrEqualTo(Tuning.KEPT_WORKSPACE_BYTES.value());
  }

  @Test
  void aWorkspaceBeyondAnyArrayIsRefused() {
    assertThatThrownBy(() -> FloatWorkspace.take(context, 1L << 32)).isInstanceOf(OutOfMemoryError.class)
        .hasMessageContaining("4294967296 cells");
  }

  @Test
  void aCrowdThatBorrowsAgainInsideItsCallsAndTasksFinishes() throws InterruptedException, ExecutionException {
    Callable<Boolean> caller = () -> {
      try (Context outer = Context.borrow(4, 0)) {
        double stamp = System.identityHashCode(Thread.currentThread());
        double[] held = DoubleWorkspace.take(outer, 64);
        Arrays.fill(held, stamp);
        LockSupport.parkNanos(200_000);
        Tasks.run(outer, 3, (own, task) -> {
          Arrays.fill(DoubleWorkspace.take(own, 64), -1);
          try (Context inner = Context.borrow(1, 0)) {
            Arrays.fill(DoubleWorkspace.take(inner, 64), -2);
          }
        });
        return Arrays.stream(held).allMatch(cell -> cell == stamp);
      }
    };
    ExecutorService callers = Executors.newFixedThreadPool(8 * Context.AT_ONCE);
    try {
      for (Future<Boolean> intact : callers.invokeAll(Collections.nCopies(1000, caller))) {
        assertThat(intact.get()).isTrue();
      }
    } finally {
      callers.shutdownNow();
    }
  }
}
