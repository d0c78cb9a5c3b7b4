package dev.lanewise.conformance.vecmath;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** A look at the JIT compiler, for measurements that must wait for it. */
public final class JitCompiler {
  private JitCompiler() {}

  /** Tells whether HotSpot is compiling a method or is about to. It lists each as Class::method. */
  public static boolean isBusy() {
    try {
      return ManagementFactory.getPlatformMBeanServer()
          .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "compilerQueue", null, null)
          .toString().contains("::");
    } catch (JMException notHotSpot) {
      return false;
    }
  }
}
