package org.bookembed.plugin.internal.desktop;

import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bookembed.data.internal.InputException;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.host.Workspaces;
import org.bookembed.solver.NoDrawingException;
import org.bookembed.solver.NotApplicableException;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/** What the layouts and the statistic share: Gephi's Stop button, its progress bar, and failure. */
public abstract class GephiTask implements LongTask {
  private volatile @Nullable GraphRun latest;
  private volatile boolean cancelled;
  private volatile @Nullable ProgressTicket ticket;

  @Override
  public boolean cancel() {
    cancelled = true;
    return true;
  }

  @Override
  public void setProgressTicket(@Nullable ProgressTicket progressTicket) {
    ticket = progressTicket;
  }

  /** Makes the task ready to run again. */
  protected void resetCancel() {
    cancelled = false;
  }

  /**
   * Returns a job that obeys Stop and shows value and bound beside the name in the progress bar.
   */
  protected Job job(String name, Settings settings) {
    return new Job(
        settings,
        () -> cancelled,
        status -> Progress.setDisplayName(ticket, status.isEmpty() ? name : status));
  }

  /**
   * Returns a run of a job, and remembers it so that a failure can say what became of the graph.
   */
  protected GraphRun run(Job job) {
    GraphRun run = new GraphRun(job);
    latest = run;
    return run;
  }

  /**
   * Runs the work and turns any failure into a message: one that escaped would jam Gephi's button.
   */
  protected void guarded(Runnable work, Consumer<String> failed) {
    try {
      work.run();
    } catch (Conflict e) {
      failed.accept(e.withAdvice());
    } catch (InputException | NotApplicableException | NoDrawingException e) {
      failed.accept(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      failed.accept("Gephi ran out of memory; " + whatIsLeft() + ". " + Workspaces.MORE_MEMORY);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      Logger.getLogger(GephiTask.class.getName()).log(Level.INFO, "Book Embedding failed", e);
      failed.accept(
          "The run failed and " + whatIsLeft() + ". Please report this with Gephi's log: " + e);
    } finally {
      latest = null;
    }
  }

  private String whatIsLeft() {
    GraphRun run = latest;
    return run != null && run.isWritten()
        ? "its result is in the graph all the same"
        : "the graph is as it was";
  }
}
