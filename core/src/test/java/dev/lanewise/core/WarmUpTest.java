package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.Lanewise;
import dev.lanewise.testing.Fork;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** {@link Lanewise}, mostly in JVMs of its own, since the tests' JVM opens every gate at once. */
class WarmUpTest {
  @Test
  void itWaitsForEveryKernelThatTheSampleComesTo() {
    assumeTrue(Platform.VECTOR, "this machine has no vector kernels");
    assertThat(Fork.of(Samples.class).flags(Fork.VECTOR_API).run()).containsSubsequence(
        "in two steps: true, ready [main, edge]",
        "out of time: false, waiting [slow]",
        "interrupted: false, still true",
        "beside a waiting kernel: true",
        "deoptimized by the sample: false, waiting [main, slow]",
        "at last: true");
  }

  @Test
  void aKernelThatNeverCompilesIsReportedAndLogged() {
    assumeTrue(Platform.VECTOR, "this machine has no vector kernels");
    List<String> lines = Fork.of(Stubborn.class)
        .flags(Fork.VECTOR_API, "-Dlanewise.test.tuning=shrunk", "-Duser.language=en").run();
    assertThat(lines).contains("false [stubborn]")
        .anyMatch(line -> line.startsWith("WARNING: Lanewise's kernel \"stubborn\" stays scalar"))
        .anyMatch(line -> line.contains("0 ready, 1 failed [stubborn]"));
  }

  @Test
  void withoutVectorsThereIsNothingToWaitFor() {
    assertThat(Fork.of(Stubborn.class).run()).contains("true []")
        .anyMatch(line -> line.startsWith("Lanewise runs on scalar kernels") && line.contains("--add-modules"));
  }

  @Test
  void badArgumentsAreRefusedBeforeTheSampleRuns() {
    AtomicInteger runs = new AtomicInteger();
    assertThatNullPointerException().isThrownBy(() -> Lanewise.warmUp(null)).withMessageContaining("sample");
    assertThatNullPointerException().isThrownBy(() -> Lanewise.warmUp(runs::incrementAndGet, null))
        .withMessageContaining("limit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lanewise.warmUp(runs::incrementAndGet, Duration.ofSeconds(-1)))
        .withMessageContaining("PT-1S");
    assertThat(runs).hasValue(0);

    assertThat(Lanewise.warmUp(runs::incrementAndGet, ChronoUnit.FOREVER.getDuration())).isTrue();
    assertThat(runs).hasValue(1);
  }

  @Test
  void whatTheSampleThrowsReachesTheCaller() {
    assertThatThrownBy(() -> Lanewise.warmUp(() -> {
      throw new ArithmeticException("on purpose");
    })).hasMessage("on purpose");
    assertThat(WarmUp.isSampling()).isFalse();
  }

  static final class Samples {
    private Samples() {}

    public static void main(String[] arguments) {
      FakeKernel main = new FakeKernel("main");
      FakeKernel edge = new FakeKernel("edge");
      FakeKernel.compileAll();
      Runnable twoSteps = () -> {
        if (main.admits(1)) {
          edge.admits(1);
        }
      };
      System.out.println("in two steps: " + Lanewise.warmUp(twoSteps) + ", ready " + Lanewise.status().ready());

      FakeKernel slow = new FakeKernel("slow");
      boolean inTime = Lanewise.warmUp(() -> slow.admits(1), Duration.ofMillis(50));
      System.out.println("out of time: " + inTime + ", waiting " + Lanewise.status().waiting());

      Thread.currentThread().interrupt();
      System.out.println("interrupted: " + Lanewise.warmUp(() -> slow.admits(1)) + ", still " + Thread.interrupted());
      System.out.println("beside a waiting kernel: " + Lanewise.warmUp(twoSteps));

      boolean stayedReady = Lanewise.warmUp(() -> {
        main.compiled = false;
        main.admits(1);
        main.await(VectorGate.State.WAITING);
      }, Duration.ofMillis(50));
      System.out.println("deoptimized by the sample: " + stayedReady + ", waiting " + Lanewise.status().waiting());

      FakeKernel.compileAll();
      System.out.println("at last: " + Lanewise.warmUp(twoSteps));
      System.out.println(Fork.DONE);
    }
  }

  static final class Stubborn {
    private Stubborn() {}

    public static void main(String[] arguments) {
      FakeKernel stubborn = new FakeKernel("stubborn");
      System.out.println(Lanewise.warmUp(() -> stubborn.admits(1)) + " " + Lanewise.status().failed());
      System.out.println(Lanewise.status());
    }
  }
}
