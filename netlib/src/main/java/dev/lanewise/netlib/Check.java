package dev.lanewise.netlib;

import dev.lanewise.core.Platform;
import dev.lanewise.netlib.internal.HandBack;
import dev.lanewise.netlib.internal.StandIn;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A program that says who serves each interface to BLAS and LAPACK on its class path, and what to change where it is not
 * Lanewise.
 */
public final class Check {
  private static final String LUDOVIC = "dev.ludovic.netlib.";
  private static final String FOMMIL = "com.github.fommil.netlib.";

  /** The two libraries in each interface, under the names that their classes have. */
  private enum Part {
    BLAS("Dgemm", HandBack.ON), LAPACK("Dgetrf", HandBack.LAPACK);

    private final String routine;
    private final boolean handedBack;

    Part(String routine, boolean handedBack) {
      this.routine = routine;
      this.handedBack = handedBack;
    }

    String inLudovic(String className) {
      return LUDOVIC + name().toLowerCase(Locale.ROOT) + "." + className;
    }

    Class<?> inF2j() throws ClassNotFoundException {
      return Class.forName("org.netlib." + name().toLowerCase(Locale.ROOT) + "." + routine);
    }

    /** The line for BLAS has the interface's plain title, and that for LAPACK stands below it. */
    String title(String library) {
      return this == BLAS ? library : "  its LAPACK";
    }
  }

  private final List<String> lines = new ArrayList<>();
  private boolean foundAny;
  private boolean failed;

  private Check() {}

  /** Prints the report. The exit status is 1 unless there is an interface and Lanewise serves all that there are. */
  public static void main(String[] arguments) {
    Check check = new Check();
    check.library("dev.ludovic.netlib (Spark, Breeze)", LUDOVIC + "blas.BLAS", check::ludovic);
    check.olderLudovic();
    check.library("F2J (Java LAPACK and ARPACK)", "org.netlib.util.doubleW", check::f2j);
    check.library("netlib-java (MTJ)", FOMMIL + "BLAS", check::fommil);
    check.kernels();
    check.lines.forEach(System.out::println);
    if (!check.foundAny || check.failed) {
      System.exit(1);
    }
  }

  /** Looks at one library. Everything goes by reflection, since any of them may be missing. */
  private interface Inquiry {
    void run(String title) throws ReflectiveOperationException;
  }

  private void library(String title, String telltale, Inquiry inquiry) {
    try {
      if (find(telltale).isEmpty()) {
        lines.add(title + ": not on the class path");
        return;
      }
      foundAny = true;
      inquiry.run(title);
    } catch (ReflectiveOperationException | LinkageError failure) {
      Throwable cause = failure;
      while (cause.getCause() != null && !(cause instanceof IllegalStateException)) {
        cause = cause.getCause();
      }
      failed = true;
      lines.add(title + ": fails to load, with " + cause);
    }
  }

  private void ludovic(String title) throws ReflectiveOperationException {
    for (Part part : Part.values()) {
      if (find(part.inLudovic(part.name())).isPresent()) {
        Class<?> server = instanceOf(part.inLudovic(part.name()));
        Class<?> builder = Class.forName(part.inLudovic("InstanceBuilder"));
        verdict(part, title, server,
            builder.isAnnotationPresent(StandIn.class) ? "Use dev.ludovic.netlib 3 or later." : order(builder));
      }
    }
    // Unlike allowNative=false, this works in every version.
    bypass(LUDOVIC + "arpack.ARPACK", "-D" + LUDOVIC + "arpack.nativeLib=none");
  }

  /** Before version 3 the interface had another name, and nothing of ours stands in for it. */
  private void olderLudovic() {
    find(LUDOVIC + "BLAS").ifPresent(blas -> {
      failed = true;
      lines.add("dev.ludovic.netlib before version 3: " + jarOf(blas) + ", not Lanewise");
      lines.add("  Lanewise serves only version 3, which Spark has from 3.4 on and Breeze from 2.1.");
    });
  }

  private void f2j(String title) throws ClassNotFoundException {
    for (Part part : Part.values()) {
      Class<?> routine = part.inF2j();
      if (part.handedBack && routine.isAnnotationPresent(StandIn.class)) {
        refuse(part, title, "F2J", "");
      } else {
        verdict(part, title, routine, order(routine));
      }
    }
  }

  private void fommil(String title) throws ReflectiveOperationException {
    for (Part part : Part.values()) {
      Class<?> server = instanceOf(FOMMIL + part);
      String flag = "-D" + FOMMIL + part + "=dev.lanewise.netlib.Lanewise" + part;
      if (server.getName().equals(FOMMIL + "F2j" + part) && part.inF2j().isAnnotationPresent(StandIn.class)
          && !part.handedBack) {
        lines.add(part.title(title) + ": Lanewise, by way of F2J, unless a native library is installed");
        lines.add("  To make sure, add " + flag + ".");
      } else {
        verdict(part, title, server, "Add " + flag + ".");
      }
    }
    bypass(FOMMIL + "ARPACK", "-D" + FOMMIL + "ARPACK=" + FOMMIL + "F2jARPACK");
  }

  private void kernels() {
    lines.add("Lanewise's kernels: " + (Platform.VECTOR ? Platform.VECTOR_BITS + "-bit vectors" : "scalar")
        + ", on at most " + Platform.SETTINGS.threads() + " thread(s) for a call, by "
        + Platform.SETTINGS.threadsSource());
    Platform.KERNELS.advice().forEach(advice -> lines.add("  To make them faster, " + advice + "."));
  }

  private void verdict(Part part, String title, Class<?> server, String remedy) {
    if (server.isAnnotationPresent(StandIn.class)) {
      lines.add(part.title(title) + ": Lanewise");
    } else {
      refuse(part, title, server.getName(), remedy);
    }
  }

  private void refuse(Part part, String title, String server, String remedy) {
    if (part.handedBack && !HandBack.ON) {
      // The user wants only our BLAS, so this is no failure.
      lines.add(part.title(title) + ": " + server + ", as " + HandBack.FLAG + " asks");
      return;
    }
    failed = true;
    lines.add(part.title(title) + ": " + server + ", not Lanewise");
    lines.add("  " + (HandBack.ON ? "Leave out " + HandBack.FLAG + "." : remedy));
  }

  /** A native ARPACK calls a native BLAS. That may well be fast, so it is no failure. */
  private void bypass(String library, String flag) throws ReflectiveOperationException {
    if (find(library).isPresent()) {
      Class<?> server = instanceOf(library);
      if (!server.getSimpleName().startsWith("F2j")) {
        lines
            .add("  " + server.getName() + " is native and passes Lanewise by. For the one in Java, add " + flag + ".");
      }
    }
  }

  private static String order(Class<?> first) {
    return "Put " + jarOf(Check.class) + " before " + jarOf(first) + " on the class path.";
  }

  private static String jarOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? "the jar of " + type.getName() : source.getLocation().getPath();
  }

  private static Class<?> instanceOf(String library) throws ReflectiveOperationException {
    return Class.forName(library).getMethod("getInstance").invoke(null).getClass();
  }

  private static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName(name, false, Check.class.getClassLoader()));
    } catch (ClassNotFoundException missing) {
      return Optional.empty();
    }
  }
}
