package org.bookembed.graph.internal.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.gate.Transaction;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.run.Bulletin;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.picture.internal.source.Look;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.solver.NoDrawingException;

/**
 * Makes the edits of one graph: each is solved again from the present drawing, written whole or not
 * at all, and can be undone. Its methods take a while, and must be called one at a time.
 */
public final class Editor {
  private static final Duration AFTER_AN_EDIT = Duration.ofSeconds(1);
  private static final Duration UNTIL_STOPPED = Duration.ofHours(1);

  /** What came of an edit. */
  public static final class Reply {
    /** A sentence or two. */
    public final String text;

    public final boolean isRefusal;

    /** The rows of the edges that are in the way. */
    public final int[] obstacles;

    Reply(String text, boolean isRefusal, int... obstacles) {
      this.text = text;
      this.isRefusal = isRefusal;
      this.obstacles = obstacles;
    }
  }

  private final Gate gate;
  private final History history;
  private final Bulletin bulletin;
  private final Runnable news;
  private final Duration patience;

  /** Calls back when there is first a drawing to see. */
  public Editor(Gate gate, History history, Bulletin bulletin, Runnable news) {
    this(gate, history, bulletin, news, AFTER_AN_EDIT);
  }

  Editor(Gate gate, History history, Bulletin bulletin, Runnable news, Duration patience) {
    this.gate = gate;
    this.history = history;
    this.bulletin = bulletin;
    this.news = news;
    this.patience = patience;
  }

  /** Makes an edit, and improves on it for about a second, or until it is stopped. */
  public Reply apply(Edit edit, BooleanSupplier stopped) {
    return solve(edit, true, stopped);
  }

  /** Searches on from the present drawing, until it is stopped or proven best. */
  public Reply improve(BooleanSupplier stopped) {
    return solve(Edit.improve(), false, stopped);
  }

  private Reply solve(Edit edit, boolean smallSteps, BooleanSupplier stopped) {
    return attempt(
        edit.name,
        () -> {
          Snapshot snapshot = gate.read();
          StoredBook book =
              StoredBook.in(snapshot.network)
                  .orElseThrow(() -> new InputException("The graph holds no book."));
          LastRun last = new LastRun(book);
          Outcome outcome =
              new Job(last.asItLies(), stopped, status -> {})
                  .layingOut(true)
                  .editing(smallSteps ? patience : UNTIL_STOPPED, smallSteps)
                  .postingTo(bulletin, news)
                  .run(snapshot, edit.applyTo(book));
          history.add(edit.name, outcome.changes.get());
          double before = last.value();
          double now = outcome.solution.value();
          double change =
              Math.abs(now - before) <= 1e-9 * before
                  ? 0
                  : new BigDecimal(now - before, new MathContext(10)).doubleValue();
          return edit.name
              + ": "
              + (change == 0
                  ? "still " + outcome.amount(now)
                  : (change > 0 ? "costs " : "saves ")
                      + outcome.amount(Math.abs(change))
                      + ", now "
                      + Words.number(now))
              + ".";
        });
  }

  /** Changes how the book is drawn. Nodes that lie as a book follow a change of scale. */
  public Reply restyle(Look.Option option, String value) {
    String name = "Style: " + option.title.toLowerCase(Locale.ROOT);
    return attempt(
        name,
        () -> {
          Snapshot snapshot = gate.read();
          Network next = Look.of(snapshot.network).with(option, value).in(snapshot.network);
          Optional<StoredBook> book =
              StoredBook.in(next).filter(any -> option == Look.Option.TO_SCALE);
          Transaction transaction = new Transaction(snapshot, any -> true);
          transaction.write(
              book.flatMap(Places::found)
                  .map(found -> Places.arrange(book.orElseThrow(), found.arrangement))
                  .orElse(next));
          history.add(name, transaction.patch());
          return "";
        });
  }

  /** Undoes or redoes a step. Where that would overwrite later changes, it asks first. */
  public Reply step(boolean back, Predicate<String> confirm) {
    String verb = back ? "Undo" : "Redo";
    return attempt(
        verb,
        () -> {
          String name =
              history
                  .next(back)
                  .orElseThrow(
                      () ->
                          new InputException(
                              "There is nothing to " + verb.toLowerCase(Locale.ROOT) + "."));
          long inTheWay = history.step(back, false);
          String later =
              Words.count((double) inTheWay, "value")
                  + " (positions, colours or cells) that changed since";
          if (inTheWay > 0
              && !confirm.test(verb + " “" + name + "”? That overwrites " + later + ".")) {
            throw new InputException("It would overwrite " + later + ".");
          }
          if (inTheWay > 0) {
            history.step(back, true);
          }
          return (back ? "Undone: " : "Redone: ")
              + name
              + (inTheWay > 0 ? ", over " + later + "." : ".");
        });
  }

  private Reply attempt(String name, Supplier<String> work) {
    String refused = name + ": not done. ";
    try {
      return bulletin.live(gate).isPresent()
          ? new Reply(refused + "A layout is still running; stop it first.", true)
          : new Reply(work.get(), false);
    } catch (Conflict conflict) {
      return new Reply(refused + conflict.getMessage(), true, conflict.edges());
    } catch (InputException | NoDrawingException refusal) {
      return new Reply(refused + refusal.getMessage(), true);
    }
  }
}
