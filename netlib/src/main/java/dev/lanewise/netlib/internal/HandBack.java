package dev.lanewise.netlib.internal;

import java.lang.System.Logger.Level;
import java.util.Locale;

/** The switch that leaves the work to the original libraries: all of it, or that of LAPACK. */
public final class HandBack {
  private static final String SERVED = served(System.getProperty("lanewise.netlib", "on").strip());

  /** How the user has asked for it. */
  public static final String FLAG = "-Dlanewise.netlib=" + SERVED;

  /** Whether everything is handed back. */
  public static final boolean ON = SERVED.equals("off");

  /** Whether LAPACK is, with or without BLAS. */
  public static final boolean LAPACK = !SERVED.equals("on");

  private HandBack() {}

  private static String served(String value) {
    String word = value.toLowerCase(Locale.ROOT);
    if (word.equals("on") || word.equals("blas") || word.equals("off")) {
      return word;
    }
    System.getLogger("dev.lanewise").log(Level.WARNING,
        "Lanewise ignores -Dlanewise.netlib=" + value + ": it must be on, blas or off");
    return "on";
  }
}
