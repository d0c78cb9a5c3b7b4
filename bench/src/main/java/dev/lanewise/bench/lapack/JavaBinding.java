package dev.lanewise.bench.lapack;

import static java.lang.invoke.MethodHandles.insertArguments;

import dev.lanewise.bench.lapack.Argument.Use;
import dev.lanewise.bench.lapack.Operand.Kind;
import dev.lanewise.blas.Layout;
import dev.lanewise.lapack.Lapack;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.netlib.util.intW;

/** A call in Lanewise or in F2J: a handle of the method, with all its arguments bound. */
final class JavaBinding implements Binding {
  private final Call call;
  private final boolean isRowMajor;
  private final List<HeapArray> written = new ArrayList<>();
  private final List<HeapArray> results = new ArrayList<>();
  private final intW info = new intW(0);
  private MethodHandle handle;
  private boolean returnsInfo;

  private JavaBinding(Call call, Method method, Layout layout) {
    this.call = call;
    this.isRowMajor = layout == Layout.ROW_MAJOR;
    try {
      this.handle = MethodHandles.publicLookup().unreflect(method);
    } catch (IllegalAccessException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Returns a routine's overload that has no offsets. */
  private static Method method(Class<?> owner, String routine) {
    return Stream.of(owner.getMethods()).filter(method -> method.getName().equals(routine))
        .min(Comparator.comparingInt(Method::getParameterCount)).orElseThrow();
  }

  /** Binds LAPACKE's arguments: a layout if there is a matrix, enums for flags, and no workspace. */
  static JavaBinding lanewise(Call call, Lapack lapack, Layout layout) {
    JavaBinding binding = new JavaBinding(call, method(Lapack.class, call.routine()), layout);
    binding.handle = binding.handle.bindTo(lapack);
    if (binding.handle.type().parameterType(0) == Layout.class) {
      binding.handle = binding.handle.bindTo(layout);
    }
    for (Argument argument : call.arguments) {
      if (argument instanceof Argument.Size size) {
        binding.bind(size.value());
      } else if (argument instanceof Argument.Flag flag) {
        binding.handle = binding.handle.bindTo(flag.constant());
      } else if (argument instanceof Argument.Array array) {
        binding.bind(array.operand(), array.use(), false);
      } else if (argument instanceof Argument.Real real) {
        binding.bind(real);
      } else if (argument instanceof Argument.Count) {
        binding.handle = binding.handle.bindTo(new int[1]);
      } else if (argument instanceof Argument.Superb superb) {
        binding.bind(new Operand(Kind.VECTOR, superb.elements(), 1, 1), Use.INPUT, false);
      }
    }
    binding.returnsInfo = binding.handle.type().returnType() == int.class;
    return binding;
  }

  /** Binds Fortran's arguments, with an offset after each array. */
  static JavaBinding f2j(Call call, Class<?> owner) {
    JavaBinding binding = new JavaBinding(call, method(owner, call.routine()), Layout.COL_MAJOR);
    for (Argument argument : call.arguments) {
      if (argument instanceof Argument.Size size) {
        binding.bind(size.value());
      } else if (argument instanceof Argument.Flag flag) {
        binding.handle = binding.handle.bindTo(flag.letter());
      } else if (argument instanceof Argument.Array array) {
        binding.bind(array.operand(), array.use(), true);
      } else if (argument instanceof Argument.Real real) {
        binding.bind(real);
      } else if (argument instanceof Argument.Count) {
        binding.handle = binding.handle.bindTo(new intW(0));
      } else if (argument instanceof Argument.Workspace work) {
        binding.bind(new Operand(work.isInteger() ? Kind.PIVOTS : Kind.VECTOR, work.elements(), 1, 1), Use.INPUT, true);
        if (work.isMeasured()) {
          binding.bind(work.elements());
        }
      }
    }
    binding.handle = binding.handle.bindTo(binding.info);
    return binding;
  }

  /** The part of {@link #run} that is not the library's. */
  void restore() {
    for (int i = 0; i < written.size(); i++) {
      written.get(i).restore();
    }
  }

  @Override
  public void run() {
    restore();
    try {
      if (returnsInfo) {
        info.val = (int) handle.invokeExact();
      } else {
        handle.invokeExact();
      }
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }

  @Override
  public int info() {
    return info.val;
  }

  @Override
  public List<Operand> results() {
    return call.comparable(results.stream().map(HeapArray::read).map(this::inLayout).toList());
  }

  private void bind(int value) {
    handle = insertArguments(handle, 0, value);
  }

  private void bind(Argument.Real real) {
    handle = call.precision.isFloat() ? insertArguments(handle, 0, (float) real.value())
        : insertArguments(handle, 0, real.value());
  }

  private void bind(Operand operand, Use use, boolean hasOffset) {
    Operand stored = inLayout(operand);
    HeapArray array = new HeapArray(stored, call.precision);
    handle = handle.bindTo(array.cells().array());
    if (hasOffset) {
      bind(0);
    }
    if (stored.kind == Kind.MATRIX) {
      bind(stored.rows);
    }
    if (use != Use.INPUT) {
      written.add(array);
    }
    if (use == Use.RESULT) {
      results.add(array);
    }
  }

  /** Turns a matrix into the layout of the call, or back. */
  private Operand inLayout(Operand operand) {
    return isRowMajor && operand.kind == Kind.MATRIX ? operand.transpose() : operand;
  }
}
