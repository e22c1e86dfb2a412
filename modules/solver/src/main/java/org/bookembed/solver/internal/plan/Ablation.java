package org.bookembed.solver.internal.plan;

import java.util.Collection;
import java.util.Set;
import org.bookembed.solver.internal.run.Engine;

/**
 * Lets a benchmark switch engines of the strategies off, to see whether any job needs them. Nothing
 * else does.
 */
public final class Ablation {
  private static volatile Set<String> off = Set.of();

  private Ablation() {}

  /** Takes the names of the engines' classes, for all later runs. */
  public static void switchOff(Collection<String> engines) {
    off = Set.copyOf(engines);
  }

  /** Returns the engine, or one that does nothing if its class is switched off. */
  static Engine unlessOff(Class<?> type, Engine engine) {
    return off.contains(type.getSimpleName()) ? meter -> false : engine;
  }
}
