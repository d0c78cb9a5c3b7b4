package dev.lanewise.bench.blas;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A call through JNA takes up to a microsecond, which would flatter us in small cases. So the same call of an empty
 * function runs in the race too, and "OpenBLAS net" is OpenBLAS without that time: about what a C program would see.
 */
final class CallCost {
  private static final String OPENBLAS = NativePeer.OPENBLAS.title();
  private static final String NET = OPENBLAS + " net";

  /** Above so many operations or bytes, the call is too small a share to be worth a turn. */
  private static final long MATTERS_UP_TO = 20_000_000;

  /** The difference of two noisy times can come out too small for any routine. */
  private static final double SHORTEST_NANOS = 5;

  private CallCost() {}

  static Optional<Contender> emptyCall(Setup setup, long work, Consumer<Cblas> call) {
    setup.remark(NET + " is " + OPENBLAS + " less the time of an empty call through JNA");
    return work > MATTERS_UP_TO
        ? Optional.empty()
        : Optional.of(new Contender(NET, () -> {}, () -> call.accept(NativeBlas.EMPTY), () -> true));
  }

  /** Puts the net time of OpenBLAS behind its whole time, in place of the empty call's. */
  static List<Timing> withNetTiming(List<Timing> timings) {
    double empty = timings.stream().filter(timing -> timing.library().equals(NET)).mapToDouble(Timing::median).sum();
    List<Timing> shown = new ArrayList<>();
    for (Timing timing : timings) {
      if (!timing.library().equals(NET)) {
        shown.add(timing);
      }
      if (timing.library().equals(OPENBLAS)) {
        shown.add(new Timing(NET, timing.nanos().stream().map(t -> Math.max(SHORTEST_NANOS, t - empty)).toList(), 0));
      }
    }
    return shown;
  }
}
