package dev.lanewise.bench.run;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.blas.CallCost;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses what to time with one thread count after another. */
public final class ThreadSweep {
  private static final double LONGEST_CALL_NANOS = 200e6;

  /** Each turn with threads waits for the last library's to fall asleep, so the field is kept small. */
  private static final int PEERS = 2;

  private ThreadSweep() {}

  /** Returns the largest of a routine's cases that is over soon, or else its shortest. Only BLAS has threads. */
  public static Optional<Result> subject(List<Result> results) {
    List<Result> ofBlas = results.stream().filter(result -> result.measured().unit().isRate()).toList();
    Comparator<Result> byWork = Comparator.comparingDouble(result -> result.measured().work());
    return ofBlas.stream().filter(result -> result.ours().median() < LONGEST_CALL_NANOS).max(byWork)
        .or(() -> ofBlas.stream().min(byWork));
  }

  /** Returns the powers of two below {@code most}, and that; if quick, just the first, middle and last of them. */
  public static List<Integer> counts(int most, boolean quick) {
    List<Integer> all = IntStream.concat(IntStream.iterate(1, n -> n < most, n -> 2 * n), IntStream.of(most))
        .boxed().toList();
    return quick ? Stream.of(1, all.get(all.size() / 2), most).distinct().toList() : all;
  }

  /** Returns the options for one count: against the peers that were fastest in the case, and the user's libraries. */
  public static Options options(Options usual, Result subject, int threads) {
    List<String> fastest = subject.peers().stream().sorted(Comparator.comparingDouble(Timing::median))
        .map(Timing::library).filter(peer -> !Contender.isOurs(peer) && !CallCost.isNet(peer))
        .filter(peer -> usual.libraries().stream().noneMatch(own -> own.name().equals(peer))).limit(PEERS).toList();
    return usual.with(threads, fastest.isEmpty() ? List.of("nobody") : fastest);
  }
}
