package dev.lanewise.codegen.netlib;

import static java.util.stream.Collectors.toMap;

import com.github.javaparser.ast.body.MethodDeclaration;
import dev.lanewise.codegen.Routine;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes the classes that serve LAPACK in F2J, netlib-java and dev.ludovic.netlib.
 *
 * <p>The class {@code FortranLapack} gets a method with F2J's signature for each of our real routines. The adapters call
 * that, unless a class named {@code ...LapackConventions} has a public method of its name.
 *
 * @param forwards our routines
 * @param others the rest of dev.ludovic.netlib's interface, whose own implementation is a final class
 * @param older the routines as its earlier versions declare them
 */
record LapackAdapters(List<Forward> forwards, List<Forward> others, List<Forward> older) {
  record Methods(List<FortranMethod> methods) {}

  /** Takes the routines of {@code Lapack}, and the sources of the drop-in jar. */
  static List<Source> of(List<Routine> routines, List<Source> written) {
    List<Signature> signatures = Signature.all();
    Source fortran = Source.of("dev.lanewise.netlib.internal", "FortranLapack",
        template("FortranLapack").fill(methods(routines, signatures, written)));
    Map<String, Forward> forwards = new TreeMap<>();
    Adapters.override(forwards, List.of(fortran), "FortranLapack");
    Adapters.override(forwards, written, "LapackConventions");

    LapackAdapters adapters = new LapackAdapters(List.copyOf(forwards.values()),
        signatures.stream().filter(each -> !each.older() && !forwards.containsKey(each.name()))
            .map(each -> Forward.toSignature("F2jLAPACK.getInstance()", each)).toList(),
        signatures.stream().filter(Signature::older)
            .map(each -> Forward.toSignature("org.netlib.lapack." + Signature.capitalized(each.name()), each))
            .toList());
    List<Source> sources = new ArrayList<>(Adapters.standIns("lapack", "HandBack.LAPACK", forwards.values()));
    sources.add(fortran);
    sources.add(Source.of("dev.lanewise.netlib", "LanewiseLAPACK", template("FommilLapack").fill(adapters)));
    sources.add(Source.of("dev.ludovic.netlib.lapack", "LanewiseLAPACK", template("LudovicLapack").fill(adapters)));
    return sources;
  }

  /** A routine that is newer than F2J has no place in these interfaces. */
  private static Methods methods(List<Routine> routines, List<Signature> signatures, List<Source> written) {
    Map<String, MethodDeclaration> sizes = written.stream().filter(source -> source.className().equals("WorkSizes"))
        .flatMap(source -> source.parse().getType(0).getMethods().stream())
        .collect(toMap(MethodDeclaration::getNameAsString, method -> method));
    return new Methods(routines.stream().flatMap(routine -> signatures.stream()
        .filter(signature -> signature.name().equals(routine.name()))
        .map(signature -> new FortranMethod(routine, signature, sizes))).toList());
  }

  private static Template template(String name) {
    return new Template(LapackAdapters.class, name);
  }
}
