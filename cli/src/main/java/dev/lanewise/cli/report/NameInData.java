package dev.lanewise.cli.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import dev.lanewise.conformance.vecmath.Implementations;
import java.lang.reflect.Type;

/** Writes a library under the name that programs which read the JSON and the CSV know it by. */
final class NameInData implements JsonSerializer<String> {
  @Override
  public JsonElement serialize(String library, Type type, JsonSerializationContext context) {
    return new JsonPrimitive(Implementations.nameInData(library));
  }
}
