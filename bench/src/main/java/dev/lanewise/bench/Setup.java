package dev.lanewise.bench;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** What the user asked of a run, and the place for remarks to them. */
public final class Setup {
  private final int threads;
  private final int rounds;
  private final Duration turn;
  private final List<String> peers;
  private final Consumer<String> remarks;
  private final Set<String> said = new HashSet<>();

  /**
   * Describes a run.
   *
   * @param threads for each library that can use more than one
   * @param rounds how many turns each library gets in each case
   * @param turn how long a turn lasts, unless one call takes longer
   * @param peers parts of the names of the peers to compare with; all of them if it is empty
   * @param remarks takes the lines about the peers
   */
  public Setup(int threads, int rounds, Duration turn, List<String> peers, Consumer<String> remarks) {
    this.threads = threads;
    this.rounds = rounds;
    this.turn = turn;
    this.peers = List.copyOf(peers);
    this.remarks = remarks;
  }

  /** Returns how many threads a library may use. */
  public int threads() {
    return threads;
  }

  int rounds() {
    return rounds;
  }

  Duration turn() {
    return turn;
  }

  /** Tells whether to compare with this peer. */
  public boolean wants(String peer) {
    return peers.isEmpty() || peers.stream().anyMatch(part -> isNamed(peer, part));
  }

  static boolean isNamed(String peer, String part) {
    return peer.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
  }

  /** Tells the user something once, such as a peer's version and kernels, or why it is left out. */
  public void remark(String line) {
    if (said.add(line)) {
      remarks.accept(line);
    }
  }
}
