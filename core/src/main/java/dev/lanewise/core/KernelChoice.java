package dev.lanewise.core;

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
    if (!jvm.known()) {
      obstacles.add("this JVM does not tell what it can do");
      advice.add("run on HotSpot, with the module jdk.management");
    }
    if (jvm.known() && !jvm.c2()) {
      obstacles.add("the C2 compiler is off");
      advice.add("run on HotSpot without -Xint and -XX:TieredStopAtLevel");
    }
    if (jvm.known() && !jvm.fma()) {
      obstacles.add("there is no hardware FMA");
      advice.add("use a processor with FMA, without -XX:-UseFMA and -XX:UseAVX=0");
    }
    if (jvm.c2() && jvm.vectorBits() < 128) {
      obstacles.add("vectors are narrower than 128 bits");
      advice.add("use a processor with SIMD, without -XX:MaxVectorSize");
    }
    return obstacles.isEmpty()
        ? new KernelChoice(true, "the Vector API, the C2 compiler and hardware FMA are all there", List.of())
        : new KernelChoice(false, String.join(" and ", obstacles), List.copyOf(advice));
  }
}
