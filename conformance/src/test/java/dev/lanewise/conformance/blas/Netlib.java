package dev.lanewise.conformance.blas;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.ptr.IntByReference;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.ComplexFloat;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.conformance.blas.Routine.Overload;
import dev.lanewise.conformance.testers.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Netlib's reference BLAS, as Debian's libblas3 installs it. It ends the process on an illegal argument. */
final class Netlib {
  private static final int RTLD_NOW = 2;
  private static final int RTLD_LOCAL = 0;

  /** Keeps the library's calls to itself away from any other BLAS in the process. */
  private static final int RTLD_DEEPBIND = 8;

  /** A symbol each of OpenBLAS, BLIS, MKL, ATLAS and FlexiBLAS. */
  private static final List<String> FOREIGN_SYMBOLS = List.of("openblas_get_config", "bli_info_get_version_str",
      "MKL_Get_Version", "ATL_buildinfo", "flexiblas_get_version");

  /** CBLAS's number for the first constant of each enum. */
  private static final Map<Class<?>, Integer> FIRST_CONSTANTS =
      Map.of(Layout.class, 101, Transpose.class, 111, Uplo.class, 121, Diag.class, 131, Side.class, 141);

  private final NativeLibrary library;

  /** Loads a library, and refuses one that is not the reference. */
  Netlib(Path file) {
    library = NativeLibrary.getInstance(file.toString(),
        Map.of(Library.OPTION_OPEN_FLAGS, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND));
    List<String> foreign = FOREIGN_SYMBOLS.stream().filter(this::has).toList();
    if (!foreign.isEmpty()) {
      throw new IllegalStateException(file + " is not the reference BLAS: it has " + foreign);
    }
    // The reference's CBLAS reaches each Fortran function through such a subroutine.
    if (!has("ddotsub_")) {
      throw new IllegalStateException(file + " is not the reference BLAS: it lacks ddotsub_");
    }
  }

  /** Returns the package's own file. The libblas.so.3 on the library path is a link to whichever BLAS ranks highest. */
  static Optional<Path> installed() {
    return Optional.of(Installation.current().blas().resolve("libblas.so.3")).filter(Files::exists);
  }

  /** Makes a legal call of a routine with arrays, on copies of them. */
  Outcome run(Call call) {
    Routine routine = call.routine();
    if (routine.name().endsWith("axpby")) {
      return axpby(call);
    }
    if (routine.name().endsWith("gemmtr")) {
      return gemmtr(call);
    }
    if (routine.name().matches(".g[eb]mv") && call.is("trans", "CONJ_TRANS") && call.integer("m") == 0) {
      // In row-major the reference's complex CBLAS never returns from this call, which has nothing to do.
      return run(call.with("trans", Transpose.TRANS));
    }
    Invocation typed = new Invocation(call, Overload.CBLAS);
    boolean floats = routine.takesFloats();
    Map<String, Object> arguments = new LinkedHashMap<>();
    for (String name : routine.parameters()) {
      arguments.put(name, inC(typed.argument(name)));
    }
    Map<Operand, Memory> memories = new LinkedHashMap<>();
    for (Operand operand : routine.operands()) {
      Memory memory = toMemory(call.array(operand), floats);
      memories.put(operand, memory);
      long offset = (long) call.offset(operand) * routine.parts();
      arguments.put(operand.name(), memory.share(offset * (floats ? Float.BYTES : Double.BYTES)));
    }
    Map<String, double[]> values = new LinkedHashMap<>();
    if (routine.returnsRecord()) {
      try (Memory result = toMemory(new double[2], floats)) {
        arguments.put("result", result);
        call(routine.name() + "_sub", arguments.values().toArray());
        values.put("result", fromMemory(result, 2, floats));
      }
    } else if (invoke(routine, arguments) instanceof Number result) {
      values.put("result", new double[]{result.doubleValue()});
    }
    memories.forEach((operand, memory) -> {
      values.put(operand.name(), fromMemory(memory, call.array(operand).length, floats));
      memory.close();
    });
    return new Outcome(values);
  }

  /** Calls a CBLAS routine that has no result. JNA copies arrays in and out. */
  void call(String routine, Object... arguments) {
    library.getFunction("cblas_" + routine).invokeVoid(arguments);
  }

  /** The reference has axpby only from 3.12.1 on. Where incY is not 0, it is scal and then axpy. */
  private Outcome axpby(Call call) {
    Outcome scaled = run(call.of(sibling(call, "scal")).with("alpha", call.get("beta")).with("x", call.get("y"))
        .with("offX", call.get("offY")).with("incX", Math.abs(call.integer("incY"))));
    return run(call.of(sibling(call, "axpy")).with("y", scaled.of("x")));
  }

  /** Nor has it gemmtr, which is one triangle of gemm. */
  private Outcome gemmtr(Call call) {
    Outcome outcome = run(call.of(sibling(call, "gemm")).with("m", call.get("n")));
    Operand c = call.routine().operands().get(2);
    double[] triangle = call.array(c).clone();
    for (int index : call.indices(c)) {
      triangle[index] = outcome.of("c")[index];
    }
    outcome.values().put("c", triangle);
    return outcome;
  }

  private static Routine sibling(Call call, String stem) {
    return Routines.named(call.routine().name().charAt(0) + stem);
  }

  private static Object inC(Object argument) {
    if (argument instanceof Complex z) {
      return new double[]{z.re(), z.im()};
    }
    if (argument instanceof ComplexFloat c) {
      return new float[]{c.re(), c.im()};
    }
    return argument instanceof Enum<?> flag ? number(flag) : argument;
  }

  private Object invoke(Routine routine, Map<String, Object> arguments) {
    Class<?> result = routine.method(Overload.CBLAS).getReturnType();
    if (result == int.class) {
      // CBLAS gives 0 both for the first element and for none. Fortran counts from 1, and so tells them apart.
      return library.getFunction(routine.name() + "_").invokeInt(arguments.values().stream()
          .map(argument -> argument instanceof Integer value ? new IntByReference(value) : argument).toArray()) - 1;
    }
    return library.getFunction("cblas_" + routine.name()).invoke(result, arguments.values().toArray());
  }

  @SuppressWarnings("EnumOrdinal") // The enums promise CBLAS's order.
  private static int number(Enum<?> flag) {
    return FIRST_CONSTANTS.get(flag.getDeclaringClass()) + flag.ordinal();
  }

  private static Memory toMemory(double[] array, boolean floats) {
    Memory memory = new Memory((array.length + 1L) * Double.BYTES);
    if (floats) {
      memory.write(0, Invocation.narrowed(array), 0, array.length);
    } else {
      memory.write(0, array, 0, array.length);
    }
    return memory;
  }

  private static double[] fromMemory(Memory memory, int length, boolean floats) {
    return floats ? Invocation.widened(memory.getFloatArray(0, length)) : memory.getDoubleArray(0, length);
  }

  private boolean has(String symbol) {
    try {
      return library.getGlobalVariableAddress(symbol) != null;
    } catch (UnsatisfiedLinkError missing) {
      return false;
    }
  }
}
