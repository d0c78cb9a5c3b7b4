package dev.lanewise.codegen.blas;

import com.github.javaparser.JavaToken;
import com.github.javaparser.JavaToken.Kind;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import dev.lanewise.codegen.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Derives the class {@code FloatX} from each class {@code DoubleX}, token by token, so that both have the same line
 * numbers. What really differs between the precisions goes in a {@code FloatX} written by hand, which is left alone.
 */
public final class FloatTwins {
  /** The d, z, dz or zd of a BLAS routine's name, also where the name opens a longer one, as in dgemmChecksItsSizes. */
  private static final Pattern ROUTINE_PREFIX = Pattern.compile("(?<=\\b|\\bi|_)(dz?|zd?)(?=(rotm?g?|swap|scal|copy"
      + "|axpb?y|dot[uc]?|nrm2|asum|amax|(g[eb]|s[ybp]|h[ebp]|t[rbp])mv|t[rbp]sv|ger[uc]?|(s[yp]|h[ep])r2?|gemm(tr?)?"
      + "|(sy|he)(mm|r2?k)|tr[ms]m|cabs1)(?![a-z]))");

  /** In the API a record of doubles has a plain name, and its twin has Float after it. */
  private static final Pattern PUBLIC_RECORD = Pattern.compile("\\b(Complex|(Complex|Modified)?Rotation)\\b");

  private FloatTwins() {}

  /** Returns the twins that {@code sources} lack. */
  public static List<Source> of(List<Source> sources) {
    List<Path> written = sources.stream().map(Source::path).toList();
    return sources.stream()
        .filter(source -> hasTwin(source.className()) && !written.contains(twinPath(source)))
        .map(FloatTwins::twin)
        .toList();
  }

  /** Returns {@code sources}, and after them the twins that they lack. */
  public static List<Source> with(List<Source> sources) {
    return Stream.concat(sources.stream(), of(sources).stream()).toList();
  }

  private static boolean hasTwin(String className) {
    return className.startsWith("Double") || PUBLIC_RECORD.matcher(className).matches();
  }

  private static Path twinPath(Source source) {
    return source.path().resolveSibling(inFloat(source.className()) + ".java");
  }

  private static Source twin(Source source) {
    StringBuilder text = new StringBuilder("/* Derived from " + source.className() + ": edit that. */ ");
    Map<String, String> known = new HashMap<>();
    for (JavaToken token : tokens(source.parseSyntax())) {
      boolean real = token.getKind() == Kind.FLOATING_POINT_LITERAL.getKind();
      text.append(real ? token.getText().replaceFirst("[dDfF]?$", "f")
          : known.computeIfAbsent(token.getText(), FloatTwins::inFloat));
    }
    // Math has no float sqrt. Rounding the double one gives the same result, and compiles to one instruction.
    return new Source(twinPath(source), text.toString().replace("Math.sqrt(", "(float) Math.sqrt("));
  }

  /** Returns every token, white space and comments too. */
  static TokenRange tokens(CompilationUnit unit) {
    JavaToken any = unit.getTokenRange().orElseThrow().getBegin();
    return new TokenRange(any.findFirstToken(), any.findLastToken());
  }

  private static String inFloat(String text) {
    String renamed =
        ROUTINE_PREFIX.matcher(text).replaceAll(prefix -> prefix.group().replace('d', 's').replace('z', 'c'));
    return PUBLIC_RECORD.matcher(renamed).replaceAll("$0Float")
        .replace("double", "float").replace("Double", "Float").replace("DOUBLE", "FLOAT");
  }
}
