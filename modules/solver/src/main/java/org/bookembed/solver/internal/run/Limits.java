package org.bookembed.solver.internal.run;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.bookembed.solver.Algorithm;

/** What a caller allows a run, without the types of the public API that lie above this package. */
public final class Limits {
  public final Algorithm algorithm;
  final long nanos;
  public final long seed;
  public final int threads;
  final BooleanSupplier cancelled;
  final LongSupplier clock;

  /** Any thread may ask {@code cancelled}, and read the clock, which counts nanoseconds. */
  public Limits(
      Algorithm algorithm,
      Duration time,
      long seed,
      int threads,
      BooleanSupplier cancelled,
      LongSupplier clock) {
    this.clock = clock;
    this.algorithm = algorithm;
    this.nanos = time.toNanos();
    this.seed = seed;
    this.threads = threads;
    this.cancelled = cancelled;
  }
}
