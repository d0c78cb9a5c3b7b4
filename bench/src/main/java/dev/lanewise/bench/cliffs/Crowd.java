package dev.lanewise.bench.cliffs;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Timing;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** So many threads that share some calls. They start together, and making them is part of their time. */
record Crowd(boolean virtual, int callers) {
  private static final int FEWEST_CALLS = 10_000;

  /** Returns the crowds that this JDK can gather. */
  static List<Crowd> possible() {
    Crowd platform = new Crowd(false, 64);
    return Runtime.version().feature() < 21 ? List.of(platform) : List.of(platform, new Crowd(true, 10_000));
  }

  String title() {
    return callers + (virtual ? " virtual" : " platform") + " threads";
  }

  /** Returns a count of calls that the callers share evenly. */
  int calls(int factor) {
    return factor * (FEWEST_CALLS / callers) * callers;
  }

  /** Races the crowd against one caller that does each member's share in turn. Threads allocate, so that is not told. */
  List<Timing> race(Stopwatch stopwatch, Work work, int calls) {
    return stopwatch.race(List.of(contender(Contender.LANEWISE, work, calls, this::atOnce),
        contender("our one caller", work, calls, share -> IntStream.range(0, callers).forEach(i -> share.run()))))
        .stream().map(timing -> new Timing(timing.library(), timing.nanos(), Timing.UNKNOWN)).toList();
  }

  private Contender contender(String name, Work work, int calls, Consumer<Runnable> allShares) {
    AtomicInteger right = new AtomicInteger();
    return new Contender(name, () -> right.set(0), () -> allShares.accept(() -> {
      double[] out = new double[work.results()];
      for (int call = 0; call < calls / callers; call++) {
        work.call().accept(out);
      }
      right.addAndGet(work.isRight(out) ? 1 : 0);
    }), () -> right.get() == callers);
  }

  private void atOnce(Runnable caller) {
    ExecutorService threads = threads();
    CompletableFuture<Void> signal = new CompletableFuture<>();
    List<CompletableFuture<Void>> all = IntStream.range(0, callers).mapToObj(i -> CompletableFuture.runAsync(() -> {
      signal.join();
      caller.run();
    }, threads)).toList();
    signal.complete(null);
    threads.shutdown();
    all.forEach(CompletableFuture::join);
  }

  private ExecutorService threads() {
    try {
      return virtual
          ? (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null)
          : Executors.newFixedThreadPool(callers);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("this JDK has no virtual threads", missing);
    }
  }
}
