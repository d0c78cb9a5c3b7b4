package dev.lanewise.bench.run;

import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.UserLibrary;
import dev.lanewise.bench.run.WorkerProcess.Death;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Measures cases in another process, since a library of the user's may crash, hang or write where it should not. The
 * library whose turn it was is then barred from the rest of the routine, and a new process takes the case again.
 */
final class Quarantine implements AutoCloseable {
  /** Far slower than any working BLAS. */
  private static final double NANOS_PER_UNIT_OF_WORK = 20;

  private static final Duration FOREVER = Duration.ofDays(365);

  private record Ban(UserLibrary library, String routine) {
    /** The routine's first call is a suite of its own. */
    boolean bars(UserLibrary other, String suite) {
      return library.equals(other) && (suite.equals(routine) || suite.equals("first-" + routine));
    }
  }

  private final List<UserLibrary> usable;
  private final List<String> flags;
  private final Duration patience;
  private final Consumer<Remark> remarks;
  private final Set<Ban> bans = new HashSet<>();
  private WorkerProcess worker;

  /** The process gets the flags. A library hangs if it needs {@code patience} more than the slowest could for its turn. */
  Quarantine(List<UserLibrary> libraries, List<String> flags, Duration patience, Consumer<Remark> remarks) {
    this.usable = new ArrayList<>(libraries);
    this.flags = flags;
    this.patience = patience;
    this.remarks = remarks;
  }

  List<Timing> measure(Options options, Entry entry) {
    while (worker == null) {
      start();
    }
    List<UserLibrary> admitted =
        usable.stream().filter(library -> bans.stream().noneMatch(ban -> ban.bars(library, entry.routine()))).toList();
    Duration turn =
        patience.plus(options.turn()).plusNanos((long) (NANOS_PER_UNIT_OF_WORK * entry.described().work()));
    try {
      return worker.ask(new Worker.Measure(options.with(admitted), entry.routine(), entry.index()),
          library -> named(library, admitted).isEmpty() ? FOREVER : turn);
    } catch (Death death) {
      close();
      if (admitted.isEmpty()) {
        throw new IllegalStateException("the benchmark's process failed: " + death.getMessage(), death);
      }
      // Damage to memory can show in another library's turn. Then all are suspects, if the case goes well without them.
      List<UserLibrary> culprit = named(death.during, admitted);
      List<UserLibrary> suspects = culprit.isEmpty() ? admitted : culprit;
      suspects.forEach(library -> bans.add(new Ban(library, entry.routine())));
      List<Timing> timings = measure(options, entry);
      String reason = culprit.isEmpty() ? "the case failed with it, and went well without" : death.getMessage();
      suspects.forEach(library -> leaveOut(library,
          "is left out of " + entry.routine() + " from " + entry.title() + " on: " + reason));
      return timings;
    }
  }

  /** Starts a worker with every usable library, or finds one that is not. */
  private void start() {
    worker = new WorkerProcess(flags, remarks);
    for (UserLibrary library : usable) {
      try {
        worker.ask(new Worker.Load(library), during -> during.isEmpty() ? FOREVER : patience);
      } catch (Death death) {
        close();
        usable.remove(library);
        leaveOut(library, "is left out: " + death.getMessage());
        return;
      }
    }
  }

  private static List<UserLibrary> named(String name, List<UserLibrary> libraries) {
    return libraries.stream().filter(library -> library.name().equals(name)).toList();
  }

  private void leaveOut(UserLibrary library, String text) {
    remarks.accept(new Remark(Remark.Kind.ABSENCE, library.name(), text.replaceAll("[\\s\\p{Cc}]+", " ")));
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }
}
