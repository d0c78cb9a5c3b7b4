package dev.lanewise.bench;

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
  /** Set before each run, which takes place in this JVM. */
  static volatile List<Contender> contenders = List.of();

  /** The pause before each turn. */
  static volatile long pauseMillis;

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
    Contender contender = contenders.get(turn++ % contenders.size());
    Thread.sleep(pauseMillis);
    contender.reset().run();
    call = contender.call();
  }

  /** What JMH times. */
  @Benchmark
  public void call() {
    call.run();
  }
}
