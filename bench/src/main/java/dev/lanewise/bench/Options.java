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
 */
public record Options(int threads, int rounds, Duration turn, List<String> peers, List<UserLibrary> libraries,
    List<Shape> shapes) implements Serializable {
  /** Returns these options with another thread count and other peers. */
  public Options with(int otherThreads, List<String> otherPeers) {
    return new Options(otherThreads, rounds, turn, otherPeers, libraries, shapes);
  }

  /** Returns these options with other libraries of the user's. */
  public Options with(List<UserLibrary> otherLibraries) {
    return new Options(threads, rounds, turn, peers, otherLibraries, shapes);
  }
}
