package dev.lanewise.conformance.blas;

import com.sun.management.ThreadMXBean;
import dev.lanewise.Lanewise;
import dev.lanewise.blas.Layout;
import dev.lanewise.conformance.blas.Routine.Overload;
import dev.lanewise.core.VectorGate;
import dev.lanewise.testing.Fork;
import java.lang.invoke.MethodHandle;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A program that mixes all routines and functions in all precisions, in shuffled order, from a cold JVM to a warm one. A
 * gate that none of its calls comes to is opened as well, so a new kernel joins it unasked. It prints a line that
 * starts with "fault" for each broken promise, and one that starts with "opened" for each vector kernel.
 */
final class MixedProgram {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Where a gate that stays closed is reported. The field keeps the logger's settings alive. */
  private static final Logger LOG = Logger.getLogger("dev.lanewise");

  /** A real call may send a kernel back to the interpreter. All of them together get so long to be compiled again. */
  private static final long SETTLING_NANOS = TimeUnit.SECONDS.toNanos(30);

  /** A header of up to 16 bytes, and two doubles. */
  private static final long BYTES_OF_A_COMPLEX = 32;

  private MixedProgram() {}

  /** The argument tells whether {@link OtherSpecies} runs first. */
  public static void main(String[] arguments) throws ReflectiveOperationException, InterruptedException,
      ExecutionException {
    LOG.setLevel(Level.ALL);
    LOG.setFilter(entry -> {
      System.out.println("fault: " + entry.getMessage());
      return false;
    });
    if (Boolean.parseBoolean(arguments[0])) {
      OtherSpecies.run();
    }
    Random order = new Random(Runtime.version().feature());
    List<Call> calls = new ArrayList<>();
    Routines.withArrays().forEach(routine -> calls.addAll(callsOf(routine)));
    List<Turn> turns = new ArrayList<>();
    for (Call call : calls) {
      turns.add(new Turn(call.toString(), new Invocation(call, Overload.OFFSETS).handle(),
          call.routine().returnsRecord() ? BYTES_OF_A_COMPLEX : 0));
    }
    VectorMathCalls.all().forEach((name, handle) -> turns.add(new Turn(name, handle, 0)));
    Collections.shuffle(calls, order);
    Collections.shuffle(turns, order);

    Semaphore coldCallsOver = holdTheGates();
    Map<Call, Outcome> cold = runCold(calls);
    Map<String, Integer> coldLapack = LapackCalls.run();
    if (!VectorGate.opened().isEmpty()) {
      System.out.println("fault: the first calls were not cold: " + VectorGate.opened());
    }
    coldCallsOver.release();

    warmUp("that the calls need", () -> {
      turns.forEach(Turn::run);
      LapackCalls.run();
    });
    List<VectorGate> gates = new ArrayList<>(VectorGate.all());
    Collections.shuffle(gates, order);
    warmUp("of all other sizes too", () -> gates.forEach(gate -> gate.admits(0)));
    reportAllocation(turns);
    runFromManyThreads(cold);
    LapackCalls.run().entrySet().stream().filter(warm -> !coldLapack.entrySet().contains(warm))
        .forEach(warm -> System.out.println("fault: a warm call differs from the cold one: " + warm.getKey()));
    VectorGate.opened().forEach(gate -> System.out.println("opened " + gate));
    Lanewise.status().failed().forEach(gate -> System.out.println("fault: " + gate + " has failed"));
    System.out.println(Fork.DONE);
  }

  /** Short, strided and large calls. */
  private static List<Call> callsOf(Routine routine) {
    List<Call> flagged = Call.withEveryFlag(routine).stream()
        .filter(call -> routine.isComplex() || routine.flags().stream().noneMatch(flag -> call.is(flag, "CONJ_TRANS")))
        .filter(call -> !call.is("diag", "UNIT") && !call.is("layout", "ROW_MAJOR")).toList();
    List<Call> calls = new ArrayList<>();
    for (Call flags : flagged) {
      calls.add(routine.level() == 3 ? flags.sized(48, 48, 48) : flags.sized(19, 19, 6));
    }
    Call first = flagged.get(0);
    Call last = flagged.get(flagged.size() - 1);
    if (routine.level() == 3) {
      int order = 192 / routine.parts();
      calls.add(last.sized(order, order, order).with("layout", Layout.ROW_MAJOR).withPadding(() -> 1));
    } else {
      if (routine.isComplex() && routine.level() == 2) {
        // Row-major conjugates what column-major does not.
        calls.add(last.with("layout", Layout.ROW_MAJOR).sized(67, 67, 6));
      }
      calls.add(first.sized(401, 401, 6).with("offX", 1));
      calls.add(last.sized(401, 401, 6).with("offX", 1));
      calls.add(first.sized(401, 401, 40).with("incX", 2).with("incY", -1));
      calls.add(last.large());
    }
    return calls.stream().map(Call::filled).toList();
  }

  /** Keeps every gate from opening until the semaphore that it returns is released. */
  private static Semaphore holdTheGates() {
    Semaphore over = new Semaphore(0);
    VectorGate firstInLine = new VectorGate("the end of the cold calls") {
      @Override
      protected void rehearse() {
        over.acquireUninterruptibly();
        over.release();
      }
    };
    firstInLine.admits(Integer.MAX_VALUE);
    return over;
  }

  /** Makes each call for the first time from two threads at once. */
  private static Map<Call, Outcome> runCold(List<Call> calls) throws InterruptedException, ExecutionException {
    Map<Call, Outcome> outcomes = new LinkedHashMap<>();
    try (Callers callers = new Callers(2)) {
      for (Call call : calls) {
        List<Outcome> both = callers.runAtOnce(call);
        outcomes.put(call, both.get(0));
        compare("two first calls differ", call, both.get(1), both.get(0));
      }
    }
    return outcomes;
  }

  private static void warmUp(String kernels, Runnable sample) {
    long start = System.nanoTime();
    if (!Lanewise.warmUp(sample)) {
      System.out.println("fault: " + Lanewise.status());
    }
    System.out.printf("%d kernels %s, after %.1f s%n", Lanewise.status().ready().size(), kernels,
        (System.nanoTime() - start) / 1e9);
  }

  private static void reportAllocation(List<Turn> turns) {
    long start = System.nanoTime();
    for (Turn turn : turns) {
      long bytes = turn.excessBytes();
      // The JVM also allocates now and then, as when it specializes a handle. So even a late call gets a few tries.
      for (int tries = 1; bytes > 0 && (tries < 3 || System.nanoTime() - start < SETTLING_NANOS); tries++) {
        bytes = turn.excessBytes();
      }
      if (bytes > 0) {
        System.out.println("fault: " + bytes + " bytes are allocated by three calls of " + turn.name());
      }
    }
  }

  /** A call through a handle without arguments, which may allocate only its result. */
  private record Turn(String name, MethodHandle handle, long bytesOfResult) {
    void run() {
      try {
        handle.invokeExact();
      } catch (Throwable failure) {
        throw new IllegalStateException(name, failure);
      }
    }

    long excessBytes() {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 3; i++) {
        run();
      }
      return THREADS.getCurrentThreadAllocatedBytes() - before - 3 * bytesOfResult;
    }
  }

  /** There are more callers than a small machine's pools have objects to lend. */
  private static void runFromManyThreads(Map<Call, Outcome> cold) throws InterruptedException, ExecutionException {
    try (Callers callers = new Callers(6)) {
      for (Map.Entry<Call, Outcome> entry : cold.entrySet()) {
        for (Outcome warm : callers.runAtOnce(entry.getKey())) {
          compare("a warm call differs from the cold one", entry.getKey(), warm, entry.getValue());
        }
      }
    }
    long workers = Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("lanewise-worker")).count();
    if (workers >= Runtime.getRuntime().availableProcessors()) {
      System.out.println("fault: there are " + workers + " workers");
    }
  }

  private static void compare(String fault, Call call, Outcome actual, Outcome expected) {
    actual.differenceFrom(expected)
        .ifPresent(where -> System.out.println("fault: " + fault + ": " + call + ": " + where));
  }

  /** Threads that make the same call at the same time, each on arrays of its own. */
  private static final class Callers implements AutoCloseable {
    private final ExecutorService threads;
    private final CyclicBarrier ready;

    Callers(int count) {
      threads = Executors.newFixedThreadPool(count);
      ready = new CyclicBarrier(count);
    }

    List<Outcome> runAtOnce(Call call) throws InterruptedException, ExecutionException {
      Callable<Outcome> caller = () -> {
        Invocation invocation = new Invocation(call, Overload.OFFSETS);
        ready.await();
        return invocation.run();
      };
      List<Outcome> outcomes = new ArrayList<>();
      for (Future<Outcome> outcome : threads.invokeAll(Collections.nCopies(ready.getParties(), caller))) {
        outcomes.add(outcome.get());
      }
      return outcomes;
    }

    @Override
    public void close() {
      threads.shutdownNow();
    }
  }
}
