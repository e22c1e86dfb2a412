package org.bookembed.data.internal.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Set;
import org.bookembed.data.internal.model.Elements;

/** Copies the members of a JSON object to fields. */
public final class Json {
  private static final int DEEPEST = 20;

  private Json() {}

  /** Nested objects give fields such as "position.x"; a list is kept as its text. */
  public static void flatten(JsonObject object, Set<String> skipped, Elements rows, int row) {
    object.entrySet().stream()
        .filter(member -> !skipped.contains(member.getKey()))
        .forEach(member -> put(member.getKey(), member.getValue(), rows, row, 0));
  }

  private static void put(String name, JsonElement value, Elements rows, int row, int depth) {
    if (value.isJsonObject() && depth < DEEPEST) {
      value
          .getAsJsonObject()
          .entrySet()
          .forEach(
              member ->
                  put(
                      depth == 0 && name.equals("attributes")
                          ? member.getKey()
                          : name + "." + member.getKey(),
                      member.getValue(),
                      rows,
                      row,
                      depth + 1));
    } else if (!value.isJsonNull()) {
      rows.field(name).set(row, text(value));
    }
  }

  public static String text(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }
}
