package dev.lanewise.bench;

import dev.lanewise.bench.Remark.Kind;
import dev.lanewise.conformance.vecmath.Implementations;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a suite knows of the run: the user's options, and the place for remarks to them. */
public final class Setup {
  private final Options options;
  private final Consumer<Remark> remarks;

  /** Describes a run. The same remark may come many times. */
  public Setup(Options options, Consumer<Remark> remarks) {
    this.options = options;
    this.remarks = remarks;
  }

  /** Returns what the user asked for. */
  public Options options() {
    return options;
  }

  /** Returns how many threads a library may use. */
  public int threads() {
    return options.threads();
  }

  /** Tells whether to compare with this peer. */
  public boolean wants(String peer) {
    return options.peers().isEmpty() || options.peers().stream().anyMatch(part -> isNamed(peer, part))
        || options.libraries().stream().anyMatch(library -> library.name().equals(peer))
        || peer.equals(Contender.EMPTY_CALL);
  }

  static boolean isNamed(String peer, String part) {
    return Stream.of(peer, Implementations.nameInData(peer))
        .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)));
  }

  /** Tells the user a peer's version, kernels and threads. */
  public void describe(String peer, String description) {
    remarks.accept(new Remark(Kind.DESCRIPTION, peer, description));
  }

  /** Tells the user where a peer is left out and why, in a sentence that goes on from its name. */
  public void leaveOut(String peer, String reason) {
    remarks.accept(new Remark(Kind.ABSENCE, peer, reason));
  }

  /** Tells the user anything else. */
  public void remark(String line) {
    remarks.accept(new Remark(Kind.NOTE, "", line));
  }
}
