package dev.lanewise.vecmath;

import com.sun.management.ThreadMXBean;
import dev.lanewise.core.VectorGate;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** A program that warms every function up, and prints what the warm calls allocate and compute. */
final class WarmCalls {
  private static final int N = 600;
  private static final List<Class<?>> PART = List.of(double[].class, int.class, int.class);

  private WarmCalls() {}

  public static void main(String[] arguments) throws Throwable {
    List<MethodHandle> calls = new ArrayList<>();
    for (Form form : Form.all()) {
      calls.add(call(form, 1));
      calls.add(call(form, 2));
    }
    for (int round = 0; round < 500; round++) {
      allocatedBy(calls);
    }
    VectorGate.awaitRehearsals();
    // The first call through each new path links it.
    allocatedBy(calls);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 10; round++) {
      least = Math.min(least, allocatedBy(calls));
    }
    System.out.println(VectorGate.opened().size() + " vector kernels allocate " + least + " bytes");
    System.out.println(Fingerprint.ofAllFunctions());
  }

  /** A call that takes no arguments, and so boxes none. */
  private static MethodHandle call(Form form, int inc) throws ReflectiveOperationException {
    MethodType type = MethodType.methodType(void.class, int.class);
    for (int k = 0; k < form.arrays(); k++) {
      type = type.appendParameterTypes(PART);
    }
    MethodHandle call =
        MethodHandles.insertArguments(MethodHandles.lookup().bind(VecMath.accurate(), form.name(), type), 0, N);
    for (int k = 0; k < form.arrays(); k++) {
      call = MethodHandles.insertArguments(call, 0, Samples.of(N * inc, k), 0, inc);
    }
    return call;
  }

  private static long allocatedBy(List<MethodHandle> calls) throws Throwable {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < calls.size(); i++) {
      calls.get(i).invokeExact();
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
