package dev.lanewise.bench;

import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The one JMH benchmark. Its iterations go round the contenders, so that a machine that slows down for a while slows
 * them all. The call goes through an interface and writes to memory that outlives it, so the compiler cannot drop it.
 */
@State(Scope.Thread)
public class Race {
  /**
   * Who takes part, and what comes before each turn.
   *
   * @param pause a sleep
   * @param runUp then calls that are not timed
   */
  record Field(List<Contender> contenders, Duration pause, Duration runUp) {
    static final Field EMPTY = new Field(List.of(), Duration.ZERO, Duration.ZERO);
  }

  /** Set before each run, which takes place in this JVM. */
  static volatile Field field = Field.EMPTY;

  private int turn;
  private Runnable call;

  /** Called by JMH. */
  public Race() {}

  /**
   * Hands over to the next contender.
   *
   * @throws InterruptedException if the pause is interrupted
   */
  @org.openjdk.jmh.annotations.Setup(Level.Iteration)
  public void nextTurn() throws InterruptedException {
    Contender contender = field.contenders().get(turn++ % field.contenders().size());
    Thread.sleep(field.pause().toMillis());
    contender.reset().run();
    call = contender.call();
    for (long start = System.nanoTime(); System.nanoTime() - start < field.runUp().toNanos();) {
      call.run();
    }
  }

  /** What JMH times. */
  @Benchmark
  public void call() {
    call.run();
  }
}
