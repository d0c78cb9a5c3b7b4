package dev.lanewise.cli;

import dev.lanewise.bench.UserLibrary;
import dev.lanewise.bench.blas.UserBlas;
import java.io.File;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads NAME=PATH. */
final class LibraryOption implements ITypeConverter<UserLibrary> {
  @Override
  public UserLibrary convert(String text) {
    int equals = text.indexOf('=', 1);
    String name = equals < 0 ? "" : text.substring(0, equals).replaceAll("[\\s\\p{Cc}]+", " ").strip();
    if (name.isEmpty() || equals == text.length() - 1) {
      throw new TypeConversionException("'" + text + "' is not NAME=PATH, as in MKL=/opt/mkl/libmkl_rt.so");
    }
    if (UserBlas.isTaken(name)) {
      throw new TypeConversionException("the tables have their own use for the name '" + name + "'; choose another");
    }
    // A shell leaves a tilde alone after NAME=, and the loader does not look in the current folder.
    String path = text.substring(equals + 1);
    File file = new File(path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path);
    return new UserLibrary(name, file.isFile() || file.getParent() != null ? file.getAbsolutePath() : path);
  }
}
