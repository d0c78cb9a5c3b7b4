package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RehearsalsTest {
  @Test
  void aGateOpensOnceItsRehearsalStopsAllocating() throws InterruptedException {
    List<long[]> garbage = new ArrayList<>();
    Rehearsals.add(new VectorGate("settles") {
      @Override
      protected void rehearse() {
        if (garbage.size() < 100) {
          garbage.add(new long[1]);
        }
      }
    });
    VectorGate.awaitRehearsals();
    assertThat(VectorGate.opened()).contains("settles");
    assertThat(garbage).hasSize(100);
  }

  @Test
  void anIdleProcessRehearsesWithoutBeingAwaited() throws InterruptedException {
    CountDownLatch rehearsed = new CountDownLatch(1);
    Rehearsals.add(new VectorGate("in its own time") {
      @Override
      protected void rehearse() {
        rehearsed.countDown();
      }
    });
    assertThat(rehearsed.await(1, TimeUnit.MINUTES)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000, 1_000_000})
  void callsOfAnySizeMakeARehearsalUrgentAfterTheSameWork(long work) {
    VectorGate gate = new VectorGate("calls of " + work) {
      @Override
      protected void rehearse() {}
    };
    // A tenth is 17 standard deviations of the count.
    long tenth = VectorGate.WORTH_A_PROCESSOR / work / 10;
    LongStream.range(0, 9 * tenth).forEach(call -> gate.count(work));
    assertThat(gate.isUrgent()).isFalse();
    LongStream.range(0, 2 * tenth).forEach(call -> gate.count(work));
    assertThat(gate.isUrgent()).isTrue();
  }

  @Test
  void aFailedRehearsalKeepsOnlyItsOwnGateClosed() throws InterruptedException {
    Rehearsals.add(new VectorGate("fails") {
      @Override
      protected void rehearse() {
        throw new IllegalStateException("on purpose");
      }
    });
    Rehearsals.add(new VectorGate("comes next") {
      @Override
      protected void rehearse() {}
    });
    VectorGate.awaitRehearsals();
    assertThat(VectorGate.opened()).contains("comes next").doesNotContain("fails");
  }
}
