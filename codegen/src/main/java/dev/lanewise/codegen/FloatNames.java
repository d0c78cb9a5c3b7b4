package dev.lanewise.codegen;

import java.util.regex.Pattern;

/** Turns the names of double precision into those of single precision, in code, strings and comments alike. */
final class FloatNames {
  /** The routines on vectors and scalars, whose names follow no rule. */
  private static final String LEVEL_1 = "rotm?g?|swap|scal|rscl|copy|axpb?y|dot[uc]?|nrm2|asum|amax|cabs1";

  /**
   * All other routines of BLAS and LAPACK: two letters for the kind of matrix, or "la" for an auxiliary routine, and up
   * to four for what is done. An orthogonal or unitary matrix is only ever generated (g) or multiplied by (m).
   */
  private static final String ON_MATRICES =
      "(bd|g[begt]|h[begps]|la|p[bopt]|s[bpty]|t[bgprz])[a-z][a-z0-9]{0,3}|(o[pr]|u[np])[gm][a-z0-9]{2}";

  /** The d, z, dz or zd of a routine's name, also where the name opens a longer one, as in dgemmBatchStrided. */
  private static final Pattern PRECISION =
      Pattern.compile("(?<=\\b|\\bi|_)(dz?|zd?)(?=(" + LEVEL_1 + "|" + ON_MATRICES + ")(?![a-z]))");

  /** In the API a record of doubles has a plain name, and its twin has Float after it. */
  private static final Pattern PUBLIC_RECORD = Pattern.compile("\\b(Complex|(Complex|Modified)?Rotation)\\b");

  private FloatNames() {}

  /** Tells whether the class of this name has a twin. */
  static boolean hasTwin(String className) {
    return className.startsWith("Double") || PUBLIC_RECORD.matcher(className).matches();
  }

  /** Returns the text with every name in it changed. */
  static String in(String text) {
    String renamed = PRECISION.matcher(text).replaceAll(prefix -> prefix.group().replace('d', 's').replace('z', 'c'));
    return PUBLIC_RECORD.matcher(renamed).replaceAll("$0Float")
        .replace("double", "float").replace("Double", "Float").replace("DOUBLE", "FLOAT");
  }
}
