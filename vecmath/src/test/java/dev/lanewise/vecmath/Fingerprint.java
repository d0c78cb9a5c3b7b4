package dev.lanewise.vecmath;

import java.util.Arrays;

/** A program that prints a hash of many results of every function, for each flavor. */
final class Fingerprint {
  private static final int LENGTH = 2000;

  private Fingerprint() {}

  public static void main(String[] arguments) {
    for (Flavor flavor : Flavor.values()) {
      System.out.println(of(flavor));
    }
  }

  static String of(Flavor flavor) {
    int hash = 0;
    for (Form form : Form.of(flavor)) {
      double[][] arrays = {flavor.samples(LENGTH, 1), flavor.samples(LENGTH, 2), new double[LENGTH]};
      form.whole(arrays);
      hash = 31 * hash + Arrays.deepHashCode(arrays);
    }
    return flavor + " " + Integer.toHexString(hash);
  }
}
