package org.bookembed.plugin.internal.host;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Calls Gephi's services by name, where versions 0.10 and 0.11 share no API or a module may be
 * missing. A call that fails changes nothing.
 */
final class Remote {
  /** What to do with a service. */
  interface Step {
    @Nullable Object take(Object service) throws ReflectiveOperationException;
  }

  private Remote() {}

  static Class<?> type(String name) throws ClassNotFoundException {
    return Lookup.getDefault().lookup(ClassLoader.class).loadClass("org.gephi." + name);
  }

  static Object call(Object target, String name, @Nullable Object... arguments)
      throws ReflectiveOperationException {
    for (Method method : target.getClass().getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(name);
  }

  /** Returns what the step gave, if it worked. */
  static Optional<Object> attempt(String service, Step step) {
    try {
      return Optional.ofNullable(step.take(Lookup.getDefault().lookup(type(service))));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError otherVersion) {
      Logger.getLogger(Remote.class.getName())
          .log(Level.FINE, service + " lacks a call", otherVersion);
      return Optional.empty();
    }
  }
}
