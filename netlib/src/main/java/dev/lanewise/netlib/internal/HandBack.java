package dev.lanewise.netlib.internal;

import java.lang.System.Logger.Level;

/** The switch that leaves the work to the original libraries. */
public final class HandBack {
  /** How a user asks for it. */
  public static final String FLAG = "-Dlanewise.netlib=off";

  /** Whether the user has. */
  public static final boolean ON = isAsked(System.getProperty("lanewise.netlib", "on").strip());

  private HandBack() {}

  private static boolean isAsked(String value) {
    boolean off = value.equalsIgnoreCase("off");
    if (!off && !value.equalsIgnoreCase("on")) {
      System.getLogger("dev.lanewise").log(Level.WARNING,
          "Lanewise ignores -Dlanewise.netlib=" + value + ": it must be on or off");
    }
    return off;
  }
}
