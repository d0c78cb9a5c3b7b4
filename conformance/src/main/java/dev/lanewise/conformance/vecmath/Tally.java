package dev.lanewise.conformance.vecmath;

/** The errors of one library in one function. */
public final class Tally {
  private final Worst normal = new Worst();
  private final Worst violation = new Worst();
  private long results;
  private long misrounded;

  Tally() {}

  /** The largest of some errors, and where it was. */
  public static final class Worst {
    private double ulps;
    private String argument = "";

    private Worst() {}

    private void offer(double error, MathFunction function, double x, double y) {
      if (error > ulps) {
        ulps = error;
        argument = Double.toHexString(x) + (function.isBinary() ? ", " + Double.toHexString(y) : "");
      }
    }

    /** Returns the error, which is infinite for a wrong special value or sign. */
    public double ulps() {
      return ulps;
    }

    /** Returns its argument or arguments, in hexadecimal; nothing if the error is 0. */
    public String argument() {
      return argument;
    }
  }

  void add(MathFunction function, double x, double y, Exact exact, double result) {
    double error = exact.ulpsTo(result);
    results++;
    misrounded += error > 0.5 ? 1 : 0;
    if (!exact.isSubnormal() || error > 1) {
      normal.offer(error, function, x, y);
    }
    if (error > 0 && error > allowed(function, exact)) {
      violation.offer(error, function, x, y);
    }
  }

  private static double allowed(MathFunction function, Exact exact) {
    return exact.isRepresentable() ? 0 : exact.isSubnormal() ? 1 : function.bound();
  }

  /** Returns the largest error. A subnormal result counts only if it is more than 1 ulp off. */
  public Worst largest() {
    return normal;
  }

  /** Returns the largest error that breaks a promise of ours: the bound, an exact result or a special value. */
  public Worst violation() {
    return violation;
  }

  /** Returns how many results were judged. */
  public long results() {
    return results;
  }

  /** Returns the share of them that are not the nearest double. */
  public double misroundedShare() {
    return results == 0 ? 0 : (double) misrounded / (double) results;
  }
}
