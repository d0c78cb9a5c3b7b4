package dev.lanewise.bench;

/** What a speed is shown in. */
public enum Unit {
  /** The work is floating-point operations. */
  GFLOPS("GFLOP/s"),
  /** The work is bytes read and written. */
  GIGABYTES("GB/s"),
  /** The work is elements. */
  NANOS_PER_ELEMENT("ns/element"),
  /** The work is calls. */
  MILLIS("ms");

  private final String symbol;

  Unit(String symbol) {
    this.symbol = symbol;
  }

  /** Returns it as it stands behind a number. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether it is work over time, so that more is better. */
  public boolean isRate() {
    return this == GFLOPS || this == GIGABYTES;
  }

  double of(double work, double nanos) {
    return switch (this) {
      case GFLOPS, GIGABYTES -> work / nanos;
      case NANOS_PER_ELEMENT -> nanos / work;
      case MILLIS -> nanos / work / 1e6;
    };
  }
}
