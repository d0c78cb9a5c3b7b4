package dev.lanewise.bench.run;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Timing;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Measures cases, in another process if libraries of the user's take part, and keeps the remarks about them. */
public final class Run implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Consumer<Remark> listener;
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Track track = new Track(this::remark, library -> {});
  private final Quarantine quarantine;

  /** Starts a run, whose listener hears each remark once. */
  public Run(Options options, Consumer<Remark> listener) {
    this.listener = listener;
    this.quarantine = new Quarantine(options.libraries(), PATIENCE, this::remark);
  }

  /** Measures a case. The options may differ from the run's in the threads, the rounds and the peers. */
  public Result measure(Options options, Entry entry) {
    List<Timing> timings = options.libraries().isEmpty()
        ? track.measure(options, entry.routine(), entry.index())
        : quarantine.measure(options, entry);
    return new Result(entry.routine(), entry.described(), options.threads(), timings);
  }

  /** Adds a remark, unless it is old. Of a library's descriptions, which differ in the threads, the first counts. */
  public void remark(Remark remark) {
    boolean described = remark.kind() == Remark.Kind.DESCRIPTION
        && remarks.stream().anyMatch(old -> old.kind() == remark.kind() && old.library().equals(remark.library()));
    if (!described && remarks.add(remark)) {
      listener.accept(remark);
    }
  }

  /** Returns the remarks so far. */
  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  @Override
  public void close() {
    quarantine.close();
  }
}
