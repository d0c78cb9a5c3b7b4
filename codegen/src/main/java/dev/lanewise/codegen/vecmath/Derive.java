package dev.lanewise.codegen.vecmath;

import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.SourceTree;
import dev.lanewise.codegen.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Derives the kernels and the API of vector math from its scalar functions. */
public final class Derive {
  private static final String API = "dev.lanewise.vecmath";
  private static final String FUNCTIONS = API + ".functions";

  private Derive() {}

  /** Takes the folder of the written sources, and the folder for the derived ones. */
  public static void main(String[] args) throws IOException {
    List<Source> functions = new SourceTree(Path.of(args[0], FUNCTIONS.split("\\.", -1))).read();
    new SourceTree(Path.of(args[1])).replaceWith(from(functions));
  }

  static List<Source> from(List<Source> sources) {
    Library library = new Library(sources);
    List<Function> functions = library.exported().stream().map(method -> Function.of(method, library)).toList();
    Template kernel = new Template(Derive.class, "Kernel");
    List<Source> derived = new ArrayList<>();
    for (Function function : functions) {
      derived.add(Source.of(FUNCTIONS, function.kernel(), kernel.fill(KernelClass.of(function, library))));
    }
    ApiClass api = new ApiClass(functions.stream().map(ApiClass.Forms::new).toList());
    derived.add(Source.of(API, "VecMath", new Template(Derive.class, "VecMath").fill(api)));
    return derived;
  }
}
