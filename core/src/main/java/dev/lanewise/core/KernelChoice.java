package dev.lanewise.core;

import dev.lanewise.core.Jvm.Jit;
import dev.lanewise.core.Settings.VectorMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Scalar or vector kernels, and why.
 *
 * @param vector whether the vector kernels are used
 * @param reason why, as a clause
 * @param advice what would make this JVM faster, a clause each; empty if nothing would
 */
public record KernelChoice(boolean vector, String reason, List<String> advice) {
  static KernelChoice of(Jvm jvm, VectorMode mode) {
    List<String> obstacles = new ArrayList<>();
    List<String> advice = new ArrayList<>();
    if (mode == VectorMode.NEVER) {
      obstacles.add("-Dlanewise.vector=never is set");
      advice.add("leave out -Dlanewise.vector=never");
    }
    if (!jvm.vectorModule()) {
      obstacles.add("the Vector API is not loaded");
      advice.add("start java with --add-modules jdk.incubator.vector");
    }
    if (jvm.jit() == Jit.UNKNOWN) {
      obstacles.add("this JVM does not tell what it can do");
      advice.add("run on HotSpot, with the module jdk.management and the permission to read it");
    }
    if (jvm.jit() == Jit.LESSER) {
      obstacles.add("the C2 compiler is off");
      advice.add("run on HotSpot without -Xint, -XX:TieredStopAtLevel and -XX:+NeverActAsServerClassMachine");
    }
    if (jvm.jit() == Jit.GRAAL) {
      if (jvm.feature() < 25) {
        obstacles.add("this version of Graal does not compile the Vector API");
      }
      advice.add("use the C2 compiler, for which the kernels are written, by -XX:-UseJVMCICompiler");
    }
    if (!jvm.fma()) {
      obstacles.add("there is no hardware FMA");
      advice.add("use a processor with FMA, without -XX:-UseFMA and -XX:UseAVX=0");
    }
    if (jvm.jit() == Jit.C2 && jvm.vectorBits() < 128) {
      obstacles.add("vectors are narrower than 128 bits");
      advice.add("use a processor with SIMD, without -XX:MaxVectorSize");
    }
    if (jvm.sve() && jvm.feature() == 17) {
      advice.add("start java with -XX:UseSVE=0 or use a later JDK: on SVE, JDK 17 leaves sums and vector math scalar");
    }
    String reason = obstacles.isEmpty()
        ? "the Vector API, the " + (jvm.jit() == Jit.C2 ? "C2" : "Graal") + " compiler and hardware FMA are all there"
        : String.join(" and ", obstacles);
    return new KernelChoice(obstacles.isEmpty(), reason, List.copyOf(advice));
  }

  /** Returns the advice as a sentence with a space before it, or nothing. */
  public String adviceSentence() {
    return advice.isEmpty() ? "" : " To make it faster, " + String.join(", and ", advice) + ".";
  }
}
