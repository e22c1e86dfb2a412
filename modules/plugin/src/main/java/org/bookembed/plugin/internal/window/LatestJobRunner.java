package org.bookembed.plugin.internal.window;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.openide.util.RequestProcessor;

/** A thread that does only the latest of the jobs that it is given. */
final class LatestJobRunner {
  /** A job, which may ask whether it has been overtaken. */
  interface Work {
    void run(BooleanSupplier overtaken);
  }

  private final RequestProcessor thread = new RequestProcessor("bookembed-window");
  private final AtomicLong latest = new AtomicLong();
  private volatile long latestUrgent;

  /** An urgent job also asks the one that is under way to give up. */
  void submit(boolean urgent, Work work) {
    long number = latest.incrementAndGet();
    if (urgent) {
      latestUrgent = number;
    }
    thread.execute(
        () -> {
          if (latest.get() == number) {
            work.run(() -> latestUrgent > number);
          }
        });
  }
}
