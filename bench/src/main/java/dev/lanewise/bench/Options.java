package dev.lanewise.bench;

import dev.lanewise.bench.shapes.Shape;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;

/**
 * What the user asked of a run.
 *
 * @param threads for each library that can use more than one
 * @param rounds how many turns each library gets in each case
 * @param turn how long a turn lasts, unless one call takes longer
 * @param peers parts of the names of the peers to compare with; all of them if it is empty
 * @param libraries the user's own, which take part whatever {@code peers} says
 * @param shapes for GEMM, in place of the usual ones unless it is empty
 * @param quick whether to leave out the cases and the peers that take seconds for one call
 */
public record Options(int threads, int rounds, Duration turn, List<String> peers, List<UserLibrary> libraries,
    List<Shape> shapes, boolean quick) implements Serializable {
  /** Makes the options of a full run. */
  public Options(int threads, int rounds, Duration turn, List<String> peers, List<UserLibrary> libraries,
      List<Shape> shapes) {
    this(threads, rounds, turn, peers, libraries, shapes, false);
  }

  /** Returns these options with another thread count and other peers. */
  public Options with(int otherThreads, List<String> otherPeers) {
    return new Options(otherThreads, rounds, turn, otherPeers, libraries, shapes, quick);
  }

  /** Returns these options with other libraries of the user's. */
  public Options with(List<UserLibrary> otherLibraries) {
    return new Options(threads, rounds, turn, peers, otherLibraries, shapes, quick);
  }
}
