package dev.lanewise.core;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** HotSpot's {@code -XX} flags. */
final class HotSpotFlags {
  private final HotSpotDiagnosticMXBean hotSpot;

  private HotSpotFlags(HotSpotDiagnosticMXBean hotSpot) {
    this.hotSpot = hotSpot;
  }

  /** Returns null on another JVM, without the module {@code jdk.management}, or if a security manager hides them. */
  static HotSpotFlags read() {
    try {
      HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      hotSpot.getVMOption("UseCompiler");
      return new HotSpotFlags(hotSpot);
    } catch (RuntimeException | LinkageError | InternalError unreadable) {
      return null;
    }
  }

  boolean isOn(String name) {
    return value(name, "false").equals("true");
  }

  String value(String name, String otherwise) {
    try {
      return hotSpot.getVMOption(name).getValue();
    } catch (IllegalArgumentException unknown) {
      return otherwise;
    }
  }
}
