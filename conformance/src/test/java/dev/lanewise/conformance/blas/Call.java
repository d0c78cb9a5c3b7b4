package dev.lanewise.conformance.blas;

import dev.lanewise.blas.Complex;
import dev.lanewise.conformance.blas.Routine.Overload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A routine and its arguments by name, which may be illegal. It never changes, and keeps all real numbers as doubles.
 * A scalar may be real or {@link Complex} in any routine: a real parameter gets the sum of the parts. Names that the
 * routine does not take are ignored.
 */
final class Call {
  private static final Map<String, Object> USUAL = Map.of("alpha", new Complex(0.25, 0.5), "beta",
      new Complex(-0.75, -0.5), "c", 0.625, "s", -0.75, "flag", -1, "incX", 1, "incY", 1);

  private final Routine routine;
  private final Map<String, Object> arguments;

  private Call(Routine routine, Map<String, Object> arguments) {
    this.routine = routine;
    this.arguments = arguments;
  }

  /** Returns a call for every legal combination of flags, with strides of 1 and offsets of 0, but no sizes and arrays. */
  static List<Call> withEveryFlag(Routine routine) {
    List<Call> calls = List.of(new Call(routine, USUAL).withOffsets(() -> 0));
    for (String flag : routine.flags()) {
      List<Call> longer = new ArrayList<>();
      for (Call call : calls) {
        for (Object value : routine.type(flag).getEnumConstants()) {
          if (routine.illegalTranspose().filter(value::equals).isEmpty()) {
            longer.add(call.with(flag, value));
          }
        }
      }
      calls = longer;
    }
    return calls;
  }

  Call with(String name, Object value) {
    Map<String, Object> changed = new HashMap<>(arguments);
    changed.put(name, value);
    return new Call(routine, changed);
  }

  /** Returns a call of another routine with these arguments. */
  Call of(Routine other) {
    return new Call(other, arguments);
  }

  /** Sets the sizes, and the least leading dimensions for them. A general band gets k diagonals below and k / 2 above. */
  Call sized(int m, int n, int k) {
    return with("m", m).with("n", n).with("k", k).with("kl", k).with("ku", k / 2).withPadding(() -> 0);
  }

  /** Sets sizes from which the routine works in blocks and on threads. */
  Call large() {
    return switch (routine.level()) {
      case 1 -> sized(0, 140_001, 0);
      case 2 -> routine.isBand() ? sized(4003, 4001, 40 / routine.parts())
          : routine.isComplex() ? sized(523, 521, 0) : sized(733, 731, 0);
      default -> routine.isComplex() ? sized(75, 67, 277) : sized(139, 131, 277);
    };
  }

  /** Makes each leading dimension so much larger than it has to be. */
  Call withPadding(IntSupplier padding) {
    Call call = this;
    for (Operand operand : routine.operands()) {
      if (operand.hasLeadingDimension()) {
        call = call.with(operand.stepName(), operand.leastLeadingDimension(this) + padding.getAsInt());
      }
    }
    return call;
  }

  Call withOffsets(IntSupplier offset) {
    Call call = this;
    for (Operand operand : routine.operands()) {
      call = call.with(operand.offsetName(), offset.getAsInt());
    }
    return call;
  }

  /** Makes the arrays, with NaN in all cells that hold no element. */
  Call filled() {
    return filled(0, Double.NaN);
  }

  /**
   * Makes the arrays, each of which ends with its last element. The elements depend on the seed, the flags and the
   * sizes, and not on where they lie. All other cells hold the filler, and so do the imaginary parts of a
   * Hermitian diagonal.
   */
  Call filled(long seed, double filler) {
    SplittableRandom random = new SplittableRandom(seed);
    Call call = this;
    for (Operand operand : routine.operands()) {
      call = call.with(operand.name(), newArray(operand, random.split(), filler));
    }
    return call;
  }

  /** Sets both parts of every element of an operand. */
  Call withElements(Operand operand, double value) {
    double[] array = array(operand).clone();
    for (int index : indices(operand)) {
      array[index] = value;
    }
    return with(operand.name(), array);
  }

  /** Returns where the array holds the operand's numbers. The imaginary parts of a Hermitian diagonal are none. */
  int[] indices(Operand operand) {
    IntStream.Builder indices = IntStream.builder();
    int offset = offset(operand);
    int parts = routine.parts();
    boolean hermitian = routine.isHermitian(operand);
    operand.forEachCell(this, (cell, diagonal) -> {
      for (int part = 0; part < (hermitian && diagonal ? 1 : parts); part++) {
        indices.add(parts * (offset + (int) cell) + part);
      }
    });
    return indices.build().toArray();
  }

  /** Returns where the array holds the imaginary parts of the operand's diagonal, if that is Hermitian. */
  int[] ignoredIndices(Operand operand) {
    IntStream.Builder indices = IntStream.builder();
    if (routine.isHermitian(operand)) {
      operand.forEachCell(this, (cell, diagonal) -> {
        if (diagonal) {
          indices.add(2 * (offset(operand) + (int) cell) + 1);
        }
      });
    }
    return indices.build().toArray();
  }

  Routine routine() {
    return routine;
  }

  Object get(String name) {
    return arguments.get(name);
  }

  int integer(String name) {
    return (Integer) arguments.get(name);
  }

  double[] array(Operand operand) {
    return (double[]) arguments.get(operand.name());
  }

  int offset(Operand operand) {
    return integer(operand.offsetName());
  }

  /** Tells whether the routine has this flag, and it has this value. */
  boolean is(String flag, String constant) {
    return arguments.get(flag) instanceof Enum<?> value && value.name().equals(constant);
  }

  /** Returns the overloads that can make this call. */
  List<Overload> overloads() {
    return routine.operands().stream().allMatch(operand -> offset(operand) == 0) ? List.of(Overload.values())
        : List.of(Overload.OFFSETS);
  }

  /** Makes the call on copies of the arrays. */
  Outcome run() {
    return new Invocation(this, Overload.OFFSETS).run();
  }

  @Override
  public String toString() {
    return routine.parameters(Overload.OFFSETS).stream()
        .map(name -> get(name) instanceof double[] array ? name + "[" + array.length + "]" : name + "=" + get(name))
        .collect(Collectors.joining(", ", routine + "(", ")"));
  }

  private double[] newArray(Operand operand, SplittableRandom random, double filler) {
    int offset = offset(operand);
    int parts = routine.parts();
    long elements = offset + LongStream.of(operand.cells(this)).max().orElse(-1) + 1;
    double[] array = new double[Math.toIntExact(parts * elements)];
    Arrays.fill(array, filler);
    // A dominant diagonal keeps a triangular system well conditioned, and a small H keeps repeated rotations finite.
    boolean dominant = operand.isTriangle() && routine.has("diag");
    boolean rotation = operand.storage() == Operand.Storage.ROTATION;
    double scale = dominant ? 1.0 / parts / (operand.reach(this) + 1) : rotation ? 0.125 : 1;
    boolean floats = routine.takesFloats();
    boolean hermitian = routine.isHermitian(operand);
    operand.forEachCell(this, (cell, diagonal) -> {
      // Some routines skip zeros, and must not skip an element of which one part is zero.
      int zeros = random.nextInt(16 * parts);
      int large = random.nextInt(parts);
      for (int part = 0; part < (hermitian && diagonal ? 1 : parts); part++) {
        double value = random.nextDouble(-1, 1);
        if (dominant && diagonal && part == large) {
          value += Math.copySign(1, value);
        } else {
          value = zeros == part || (parts == 2 && zeros == 2) ? 0 : scale * value;
        }
        array[parts * (offset + (int) cell) + part] = floats ? (float) value : value;
      }
    });
    if (rotation) {
      array[offset] = integer("flag");
    }
    return array;
  }
}
