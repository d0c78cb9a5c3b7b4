package dev.lanewise.bench.run;

import dev.lanewise.bench.NewJvm;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Measures cases and keeps the remarks about them. It takes another process if libraries of the user's take part, or
 * if a suite is to run without the Vector API.
 */
public final class Run implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Consumer<Remark> listener;
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Track track = new Track(this::remark, library -> {});
  private final Quarantine quarantine;
  private final Quarantine withoutVectorApi;

  /** Starts a run, whose listener hears each remark once. */
  public Run(Options options, Consumer<Remark> listener) {
    this.listener = listener;
    this.quarantine = new Quarantine(options.libraries(), List.of(), PATIENCE, this::remark);
    this.withoutVectorApi =
        new Quarantine(options.libraries(), List.of(NewJvm.WITHOUT_VECTOR_API), PATIENCE, this::remark);
  }

  /** Measures a case. The options may differ from the run's in the threads, the rounds and the peers. */
  public Result measure(Options options, Entry entry) {
    return new Result(entry.routine(), entry.described(), options.threads(), timings(options, entry));
  }

  private List<Timing> timings(Options options, Entry entry) {
    if (Suite.isWithoutVectorApi(entry.routine())) {
      return withoutVectorApi.measure(options, entry);
    }
    return options.libraries().isEmpty()
        ? track.measure(options, entry.routine(), entry.index())
        : quarantine.measure(options, entry);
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
    withoutVectorApi.close();
  }
}
