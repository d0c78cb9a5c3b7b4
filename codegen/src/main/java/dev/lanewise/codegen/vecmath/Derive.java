package dev.lanewise.codegen.vecmath;

import dev.lanewise.codegen.FloatTwins;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.SourceTree;
import dev.lanewise.codegen.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Derives the kernels and the API of vector math from its scalar functions. */
public final class Derive {
  private static final String API = "dev.lanewise.vecmath";
  private static final String FUNCTIONS = API + ".functions";
  private static final String KERNELS = API + ".kernels";

  private Derive() {}

  /** Takes the folder of the written sources, and the folder for the derived ones. */
  public static void main(String[] args) throws IOException {
    List<Source> written = new SourceTree(Path.of(args[0])).read();
    List<Source> derived = new ArrayList<>(FloatTwins.of(in(KERNELS, written)));
    List<Source> fastFloats = fastFloats(in(FUNCTIONS, written));
    derived.addAll(fastFloats);
    derived.addAll(from(Stream.concat(in(FUNCTIONS, written).stream(), fastFloats.stream()).toList()));
    new SourceTree(Path.of(args[1])).replaceWith(derived);
  }

  /** The float twins of the fast tier, in which the bits of a number are an int. */
  private static List<Source> fastFloats(List<Source> functions) {
    return FloatTwins.of(functions.stream().filter(source -> source.className().contains("Fast")).toList()).stream()
        .map(twin -> new Source(twin.path(), twin.text().replaceAll("\\blong\\b", "int"))).toList();
  }

  private static List<Source> in(String packageName, List<Source> sources) {
    return sources.stream().filter(source -> source.path().startsWith(packageName.replace('.', '/'))).toList();
  }

  static List<Source> from(List<Source> sources) {
    Library library = new Library(sources);
    List<Function> functions = library.exported().stream().map(method -> Function.of(method, library)).toList();
    Template kernel = new Template(Derive.class, "Kernel");
    List<Source> derived = new ArrayList<>();
    for (Function function : functions) {
      derived.add(Source.of(FUNCTIONS, function.kernel(), kernel.fill(KernelClass.of(function, library))));
    }
    derived.add(Source.of(API, "VecMath", new Template(Derive.class, "VecMath").fill(ApiClass.of(functions))));
    derived.add(Source.of(API, "HalfMath", new Template(Derive.class, "HalfMath").fill(HalfClass.of(functions))));
    return derived;
  }
}
