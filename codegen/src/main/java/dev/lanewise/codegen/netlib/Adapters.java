package dev.lanewise.codegen.netlib;

import com.github.javaparser.ast.body.MethodDeclaration;
import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Writes the classes that serve BLAS in F2J, netlib-java and dev.ludovic.netlib.
 *
 * <p>A method calls {@code Blas}, unless a class named {@code ...F2jConventions} has a public method of its name. For
 * dev.ludovic.netlib, those of {@code LudovicConventions} come before both.
 */
record Adapters(List<Forward> forwards) {
  /** The real routines of BLAS as F2J translated it, which is what all three interfaces have. */
  private static final Pattern SERVED = Pattern.compile("sdsdot|i[sd]amax|[sd](rotm?g?|swap|scal|copy|axpy|dot|nrm2"
      + "|asum|(g[eb]|s[ybp]|t[rbp])mv|t[rbp]sv|ger|s[yp]r2?|gemm|symm|syr2?k|tr[ms]m)");

  /** One of F2J's classes, and the condition under which it calls the original. */
  record StandIn(String library, String handedBack, Forward forward) {}

  static List<Source> of(List<Routine> routines, List<Source> written) {
    Map<String, Forward> forwards = new TreeMap<>();
    routines.stream().filter(routine -> SERVED.matcher(routine.name()).matches())
        .forEach(routine -> forwards.put(routine.name(), Forward.toBlas(routine)));
    override(forwards, written, "F2jConventions");

    List<Source> sources = new ArrayList<>(standIns("blas", "HandBack.ON", forwards.values()));
    sources.add(implementation("dev.lanewise.netlib", "Fommil", forwards));
    override(forwards, written, "LudovicConventions");
    sources.add(implementation("dev.ludovic.netlib.blas", "Ludovic", forwards));
    return sources;
  }

  /** Returns a class for each routine, to take the place of F2J's. */
  static List<Source> standIns(String library, String handedBack, Collection<Forward> forwards) {
    Template f2j = new Template(Adapters.class, "F2j");
    return forwards.stream().map(each -> Source.of("org.netlib." + library, each.className(),
        f2j.fill(new StandIn(library, handedBack, each)))).toList();
  }

  /** Forwards to the public methods of the classes whose names end in the suffix. */
  static void override(Map<String, Forward> forwards, List<Source> written, String suffix) {
    written.stream().filter(source -> source.className().endsWith(suffix))
        .forEach(source -> source.parse().getType(0).getMethods().stream().filter(MethodDeclaration::isPublic)
            .forEach(method -> forwards.put(method.getNameAsString(), Forward.toMethod(source.className(), method))));
  }

  private static Source implementation(String packageName, String template, Map<String, Forward> forwards) {
    return Source.of(packageName, "LanewiseBLAS",
        new Template(Adapters.class, template).fill(new Adapters(List.copyOf(forwards.values()))));
  }
}
