package org.bookembed.graph.internal.gate;

import java.lang.reflect.Method;
import java.time.ZoneId;
import java.util.TimeZone;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeFormat;
import org.jspecify.annotations.Nullable;

/**
 * Gephi's calls that take or give a time zone. Its class is Joda's in Gephi 0.10 and Java's in
 * 0.11, so they are made by reflection.
 */
final class TimeZones {
  private static final Method GET = method(GraphModel.class, "getTimeZone");
  private static final Class<?> ZONE = GET.getReturnType();

  private TimeZones() {}

  /** Returns whether the graph store is that of Gephi 0.11 or later. */
  static boolean areJavas() {
    return ZONE == ZoneId.class;
  }

  static String id(GraphModel model) {
    return String.valueOf(call(GET, model));
  }

  static void set(GraphModel model, ZoneId zone) {
    call(
        method(GraphModel.class, "setTimeZone", ZONE),
        model,
        areJavas()
            ? zone
            : call(method(ZONE, "forTimeZone", TimeZone.class), null, TimeZone.getTimeZone(zone)));
  }

  /** Returns a cell as Gephi prints it. */
  static String print(GraphModel model, Object cell) {
    return printed("print", Object.class, cell, model);
  }

  static String printMoment(GraphModel model, double time) {
    return printed("printTimestampInFormat", double.class, time, model);
  }

  private static String printed(String name, Class<?> type, Object value, GraphModel model) {
    return String.valueOf(
        call(
            method(AttributeUtils.class, name, type, TimeFormat.class, ZONE),
            null,
            value,
            model.getTimeFormat(),
            call(GET, model)));
  }

  private static Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return owner.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("This Gephi has no " + name, e);
    }
  }

  private static Object call(Method method, @Nullable Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
