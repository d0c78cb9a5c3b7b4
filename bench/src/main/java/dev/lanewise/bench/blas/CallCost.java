package dev.lanewise.bench.blas;

import static dev.lanewise.bench.Contender.EMPTY_CALL;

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
 * The user's libraries get such a figure too.
 */
public final class CallCost {
  private static final String NET = " net";

  /** Above so many operations or bytes, the call is too small a share to be worth a turn. */
  private static final long MATTERS_UP_TO = 20_000_000;

  /** The difference of two noisy times can come out too small for any routine. */
  private static final double SHORTEST_NANOS = 5;

  private CallCost() {}

  /** Tells whether a name stands for a library without the cost of the call. */
  public static boolean isNet(String library) {
    return library.endsWith(NET);
  }

  static boolean isShownNet(Setup setup, String library) {
    return library.equals(NativePeer.OPENBLAS.title())
        || setup.options().libraries().stream().anyMatch(own -> own.name().equals(library));
  }

  static Optional<Contender> emptyCall(long work, Consumer<Cblas> call) {
    return work > MATTERS_UP_TO
        ? Optional.empty()
        : Optional.of(new Contender(EMPTY_CALL, () -> {}, () -> call.accept(NativeBlas.EMPTY), () -> true));
  }

  /** Puts a library's net time behind its whole time, and takes the empty call's away. */
  static List<Timing> withNetTimings(Setup setup, List<Timing> timings) {
    Optional<Timing> emptyCall = timings.stream().filter(timing -> timing.library().equals(EMPTY_CALL)).findFirst();
    List<Timing> shown = new ArrayList<>();
    for (Timing timing : timings) {
      String library = timing.library();
      if (!library.equals(EMPTY_CALL)) {
        shown.add(timing);
      }
      if (isShownNet(setup, library)) {
        setup.describe(library + NET, "is " + library + " less the time of an empty call through JNA");
        double empty = emptyCall.map(call -> costWithin(timing, call)).orElse(0.0);
        shown.add(new Timing(library + NET,
            timing.nanos().stream().map(nanos -> Math.max(SHORTEST_NANOS, nanos - empty)).toList(), Timing.UNKNOWN));
      }
    }
    return shown;
  }

  /** An empty call that is usually slower than the whole one has met stalls, so then its best turn counts. */
  private static double costWithin(Timing whole, Timing empty) {
    return empty.median() < whole.median() ? empty.median() : empty.shortest();
  }
}
