package dev.lanewise.vecmath;

import com.sun.management.ThreadMXBean;
import dev.lanewise.core.VectorGate;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** A program that warms every function up, and prints what the warm calls allocate and compute. */
final class WarmCalls {
  private static final int N = 600;

  private WarmCalls() {}

  public static void main(String[] arguments) throws Throwable {
    useOtherSpecies();
    List<MethodHandle> calls = new ArrayList<>();
    for (Form form : Form.withOwnKernels()) {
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
    System.out.println("still scalar: " + Form.all().stream()
        .filter(form -> form.hasVectorLoop() && !VectorGate.opened().contains(form.toString())).toList());
    System.out.println("warm calls allocate " + least + " bytes");
    Fingerprint.main(arguments);
  }

  /** Fills the Vector API's type profiles with other classes, as another library in the same JVM would. */
  private static void useOtherSpecies() {
    double[] data = new double[DoubleVector.SPECIES_MAX.length()];
    for (int round = 0; round < 10_000; round++) {
      for (VectorSpecies<Double> species : List.of(DoubleVector.SPECIES_MAX, DoubleVector.SPECIES_128)) {
        DoubleVector x = DoubleVector.fromArray(species, data, 0);
        LongVector bits = x.add(x).fma(x, x).abs().reinterpretAsLongs().lanewise(VectorOperators.LSHL, 1);
        VectorMask<Double> mask = bits.and(bits).eq(bits).cast(species).and(x.lt(x).not());
        if (mask.or(mask).allTrue()) {
          bits.reinterpretAsDoubles().blend(x, mask).intoArray(data, 0);
        }
      }
    }
  }

  /** A call that takes no arguments, and so boxes none. */
  private static MethodHandle call(Form form, int inc) throws ReflectiveOperationException {
    Flavor flavor = form.flavor();
    MethodType type = MethodType.methodType(void.class, form.typesOfParts());
    MethodHandle call =
        MethodHandles.insertArguments(MethodHandles.lookup().bind(flavor.api(), form.name(), type), 0, N);
    for (int k = 0; k < form.arrays(); k++) {
      call = MethodHandles.insertArguments(call, 0, flavor.toArray(flavor.samples(N * inc, k)), 0, inc);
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
