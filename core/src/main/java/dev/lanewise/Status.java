package dev.lanewise;

import dev.lanewise.core.Platform;
import dev.lanewise.core.Rehearsals;
import dev.lanewise.core.VectorGate.State;
import java.util.List;
import java.util.Map;

/**
 * The vector kernels at one moment. A kernel shows once it has had about a millisecond of work, or has been called by
 * a sample in {@link Lanewise#warmUp(Runnable)}. Their names are for people, and may change from release to release.
 */
public final class Status {
  private final Map<State, List<String>> kernels = Rehearsals.namesByState();

  Status() {}

  /** Tells whether this JVM can run vector kernels at all. If not, all lists are empty and {@link #toString} says why. */
  public boolean usesVectors() {
    return Platform.VECTOR;
  }

  /** Returns the kernels that serve calls. */
  public List<String> ready() {
    return kernels.get(State.OPEN);
  }

  /** Returns the kernels that are still to be compiled. Plain Java serves in their place until then. */
  public List<String> waiting() {
    return kernels.get(State.WAITING);
  }

  /** Returns the kernels that this JVM has failed to compile well. Plain Java serves in their place for good. */
  public List<String> failed() {
    return kernels.get(State.STUCK);
  }

  /** Returns a summary for a log, with what would make this JVM faster. */
  @Override
  public String toString() {
    String summary = usesVectors()
        ? Platform.VECTOR_BITS + "-bit vector kernels: " + ready().size() + " ready" + named(waiting(), "waiting")
            + named(failed(), "failed")
        : "scalar kernels, because " + Platform.KERNELS.reason();
    return "Lanewise runs on " + summary + "." + Platform.KERNELS.adviceSentence();
  }

  private static String named(List<String> kernels, String state) {
    return kernels.isEmpty() ? "" : ", " + kernels.size() + " " + state + " " + kernels;
  }
}
