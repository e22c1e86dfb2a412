package org.bookembed.cli.internal.command;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;

/** Makes Ctrl-C end the search, not the program, so that the best drawing is still written. */
public final class Interruption {
  private static final int KILLED_BY_INTERRUPT = 130;
  private static final AtomicBoolean ARMED = new AtomicBoolean();
  private static final AtomicBoolean REQUESTED = new AtomicBoolean();

  private Interruption() {}

  /** A shutdown hook would not do: much of Gephi cannot write once the JVM is shutting down. */
  public static void install() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Method handle = signal.getMethod("handle", signal, handler);
      handle.invoke(
          null,
          signal.getConstructor(String.class).newInstance("INT"),
          Proxy.newProxyInstance(
              handler.getClassLoader(),
              new Class<?>[] {handler},
              (proxy, method, args) -> {
                if (!ARMED.get() || REQUESTED.getAndSet(true)) {
                  System.exit(KILLED_BY_INTERRUPT);
                }
                return null;
              }));
    } catch (ReflectiveOperationException unsupported) {
      // Ctrl-C then ends the program as usual, which leaves every old file whole.
    }
  }

  /** From now on the first Ctrl-C only sets {@link #isRequested}; a second one ends the program. */
  static void arm() {
    ARMED.set(true);
  }

  static boolean isRequested() {
    return REQUESTED.get();
  }
}
