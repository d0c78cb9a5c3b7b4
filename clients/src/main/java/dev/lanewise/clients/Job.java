package dev.lanewise.clients;

/** A workload at one size. */
record Job(Workload workload, int size) {
  /** Reads a workload's name, after which may come "=" and a size. */
  static Job parse(String text) {
    String[] parts = text.split("=", 2);
    Workload workload = Workload.named(parts[0]);
    int size = parts.length == 1 ? workload.size() : Integer.parseInt(parts[1]);
    if (size < 1) {
      throw new IllegalArgumentException(text + ": the size must be at least 1");
    }
    return new Job(workload, size);
  }

  boolean isSpark() {
    return workload.name().startsWith("spark-");
  }

  @Override
  public String toString() {
    return workload.name() + "=" + size;
  }
}
