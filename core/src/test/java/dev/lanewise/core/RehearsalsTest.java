package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.VectorGate.State;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RehearsalsTest {
  private static final long MUCH_WORK = 10 * Rehearsal.WORTH_A_PROCESSOR;

  @AfterEach
  void leaveNoKernelWaiting() throws InterruptedException {
    FakeKernel.compileAll();
    VectorGate.awaitRehearsals();
  }

  @Test
  void littleWorkIsNotWorthCompiling() {
    FakeKernel kernel = new FakeKernel("idle");
    kernel.count(1000);
    assertThat(kernel.state()).isEqualTo(State.COLD);
  }

  @Test
  void aGateOpensOnlyOnceItsRehearsalStopsAllocating() throws InterruptedException {
    FakeKernel kernel = new FakeKernel("settles");
    kernel.count(MUCH_WORK);
    kernel.awaitRuns(100);
    assertThat(kernel.count(1)).isFalse();

    kernel.compiled = true;
    VectorGate.awaitRehearsals();
    assertThat(kernel.count(1)).isTrue();
    assertThat(VectorGate.opened()).contains("settles");
  }

  @Test
  void anIdleProcessRehearsesWithoutBeingAwaited() {
    FakeKernel kernel = new FakeKernel("in its own time");
    kernel.compiled = true;
    kernel.count(Rehearsal.WORTH_A_PROCESSOR / 100);
    kernel.await(State.OPEN);
    assertThat(VectorGate.opened()).contains("in its own time");
  }

  @Test
  void kernelsThatNeverCompileHoldUpNoOther() {
    FakeKernel[] stubborn = new FakeKernel[4];
    for (int i = 0; i < stubborn.length; i++) {
      stubborn[i] = new FakeKernel("stubborn " + i);
      stubborn[i].count(2 * MUCH_WORK);
    }
    FakeKernel lesser = new FakeKernel("lesser");
    lesser.compiled = true;
    lesser.count(MUCH_WORK);
    lesser.await(State.OPEN);
    assertThat(stubborn).allMatch(kernel -> kernel.state() == State.WAITING);
  }

  @Test
  void theBusiestKernelComesFirst() {
    AtomicInteger order = new AtomicInteger();
    int[] places = new int[6];
    FakeKernel[] kernels = new FakeKernel[places.length];
    // The first keeps the thread until all the others wait.
    FakeKernel first = new FakeKernel("first", () -> {
      synchronized (order) {
        order.set(0);
      }
    });
    first.compiled = true;
    synchronized (order) {
      first.count(MUCH_WORK);
      first.awaitRuns(1);
      for (int i = 0; i < places.length; i++) {
        int index = i;
        kernels[i] = new FakeKernel("busy " + i, () -> places[index] = order.incrementAndGet());
        kernels[i].compiled = true;
        kernels[i].count((1 + (5 * i) % 6) * MUCH_WORK);
      }
    }
    for (FakeKernel kernel : kernels) {
      kernel.await(State.OPEN);
    }
    assertThat(places).containsExactly(6, 1, 2, 3, 4, 5);
  }

  @Test
  void aGateClosesWhenItsKernelIsDeoptimizedAndOpensAgain() {
    FakeKernel kernel = new FakeKernel("deoptimized");
    kernel.compiled = true;
    kernel.count(MUCH_WORK);
    kernel.await(State.OPEN);

    kernel.compiled = false;
    assertThat(kernel.count(1)).isTrue();
    kernel.await(State.WAITING);
    assertThat(kernel.passes).isFalse();
    assertThat(kernel.count(1)).isFalse();

    kernel.compiled = true;
    kernel.await(State.OPEN);
  }

  @Test
  void aKernelThatIsCompiledButBoxesStartsOverWithoutALongWait() {
    FakeKernel kernel = new FakeKernel("boxes");
    Rehearsal rehearsal = new Rehearsal(kernel);
    kernel.garbageLength = 1000;
    for (int burst = 0; burst < 5; burst++) {
      rehearsal.burst();
    }
    assertThat(kernel.startsOver).isZero();

    kernel.garbageLength = 8;
    for (int burst = 0; burst < 5; burst++) {
      rehearsal.burst();
    }
    assertThat(kernel.startsOver).isOne();
  }

  @Test
  void aFailedRehearsalKeepsOnlyItsOwnGateClosed() throws InterruptedException {
    FakeKernel failing = new FakeKernel("fails", () -> {
      throw new IllegalStateException("on purpose");
    });
    FakeKernel next = new FakeKernel("comes next");
    next.compiled = true;
    failing.count(2 * MUCH_WORK);
    next.count(MUCH_WORK);
    VectorGate.awaitRehearsals();
    assertThat(failing.state()).isEqualTo(State.STUCK);
    assertThat(next.state()).isEqualTo(State.OPEN);
  }
}
