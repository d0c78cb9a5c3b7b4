package dev.lanewise.vecmath;

import java.util.Arrays;

/** A program that prints a hash of many results of every function. */
final class Fingerprint {
  private static final int LENGTH = 2000;

  private Fingerprint() {}

  public static void main(String[] arguments) {
    System.out.println(ofAllFunctions());
  }

  static String ofAllFunctions() {
    int hash = 0;
    for (Form form : Form.all()) {
      double[][] arrays = {Samples.of(LENGTH, 1), Samples.of(LENGTH, 2), new double[LENGTH]};
      form.whole(arrays);
      hash = 31 * hash + Arrays.deepHashCode(arrays);
    }
    return "fingerprint " + Integer.toHexString(hash);
  }
}
