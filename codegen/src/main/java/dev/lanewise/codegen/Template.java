package dev.lanewise.codegen;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** A Mustache template of source code. */
public final class Template {
  private final Mustache mustache;

  /** Loads {@code name.mustache} from the package of {@code owner}. */
  public Template(Class<?> owner, String name) {
    mustache = new DefaultMustacheFactory(owner.getPackageName().replace('.', '/')) {
      @Override
      public void encode(String value, Writer writer) {
        try {
          writer.write(value); // Source code, not HTML.
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }
    }.compile(name + ".mustache");
  }

  /** Fills the template from the components and methods of a record. */
  public String fill(Record values) {
    return mustache.execute(new StringWriter(), values).toString();
  }
}
