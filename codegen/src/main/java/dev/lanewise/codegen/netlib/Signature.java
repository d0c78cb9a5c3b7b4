package dev.lanewise.codegen.netlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanewise.codegen.Routine.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A routine of Java LAPACK, from lapack-signatures.txt, which describes its own format.
 *
 * @param name its name
 * @param result its return type
 * @param types those of its parameters, without the offsets
 * @param older whether dev.ludovic.netlib has since changed its parameters
 */
record Signature(String name, String result, List<String> types, boolean older) {
  private static final String OLDER = "older ";
  private static final Map<String, String> TYPES =
      Map.of("s", "String", "i", "int", "b", "boolean", "d", "double", "f", "float", "o", "Object");

  static List<Signature> all() {
    try (InputStream file = Signature.class.getResourceAsStream("lapack-signatures.txt")) {
      return new String(file.readAllBytes(), UTF_8).lines().filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> line.contains("?") ? Stream.of(parse(line.replace('?', 'd'), 'd'),
              parse(line.replace('?', 's'), 'f')) : Stream.of(parse(line, 'd')))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the parameters under made-up names, with an offset after every array. */
  List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      parameters.addAll(withOffset(new Parameter(types.get(i), "p" + (i + 1))));
    }
    return parameters;
  }

  /** Returns a parameter, and after it its offset if it is an array. */
  static List<Parameter> withOffset(Parameter parameter) {
    return parameter.isArray() ? List.of(parameter, new Parameter("int", "off" + capitalized(parameter.name())))
        : List.of(parameter);
  }

  static String capitalized(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private static Signature parse(String line, char real) {
    String[] sides = line.replace(OLDER, "").split(":", 2);
    String[] letters = sides[1].replace('r', real).replace('R', Character.toUpperCase(real)).split("->", 2);
    List<String> types =
        Stream.of(letters[0].split(" ", -1)).filter(letter -> !letter.isEmpty()).map(Signature::type).toList();
    return new Signature(sides[0], letters.length == 1 ? "void" : type(letters[1].strip()), types,
        line.startsWith(OLDER));
  }

  private static String type(String letter) {
    if (letter.startsWith("*")) {
      return type(letter.substring(1)) + "W";
    }
    String small = letter.toLowerCase(Locale.ROOT);
    return TYPES.get(small) + (small.equals(letter) ? "" : "[]");
  }
}
