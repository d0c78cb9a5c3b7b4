package dev.lanewise.conformance.blas;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.ptr.IntByReference;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.conformance.blas.Routine.Overload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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
    return Stream.of("x86_64", "aarch64", "powerpc64le", "riscv64", "s390x")
        .map(processor -> Path.of("/usr/lib", processor + "-linux-gnu", "blas", "libblas.so.3"))
        .filter(Files::exists).findFirst();
  }

  /** Makes a legal call of a routine with arrays, on copies of them. */
  Outcome run(Call call) {
    Routine routine = call.routine();
    Invocation typed = new Invocation(call, Overload.CBLAS);
    boolean floats = routine.takesFloats();
    Map<String, Object> arguments = new LinkedHashMap<>();
    for (String name : routine.parameters()) {
      arguments.put(name, typed.argument(name) instanceof Enum<?> flag ? number(flag) : typed.argument(name));
    }
    Map<Operand, Memory> memories = new LinkedHashMap<>();
    for (Operand operand : routine.operands()) {
      Memory memory = toMemory(call.array(operand), floats);
      memories.put(operand, memory);
      arguments.put(operand.name(), memory.share((long) call.offset(operand) * (floats ? Float.BYTES : Double.BYTES)));
    }
    Map<String, double[]> values = new LinkedHashMap<>();
    if (invoke(routine, arguments) instanceof Number result) {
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
