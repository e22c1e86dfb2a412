package org.bookembed.graph.internal.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.gate.Transaction;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.run.Comparison;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.source.SecondGraph;
import org.bookembed.picture.internal.source.SpecCheck;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.solver.NoDrawingException;

/**
 * Makes the edits of one graph: each is solved again from the present drawing, written whole or not
 * at all, and can be undone. Its methods take a while, and must be called one at a time.
 */
public final class Editor {
  private static final Duration AFTER_AN_EDIT = Duration.ofSeconds(1);
  private static final Duration UNTIL_STOPPED = Duration.ofHours(1);

  /** The share of the other nodes and edges that may follow an edit. */
  private static final double FOLLOWING = 0.1;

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
  private final ProgressBoard board;
  private final Runnable news;
  private final Duration patience;

  /** Calls back when there is first a drawing to see. */
  public Editor(Gate gate, History history, ProgressBoard board, Runnable news) {
    this(gate, history, board, news, AFTER_AN_EDIT);
  }

  Editor(Gate gate, History history, ProgressBoard board, Runnable news, Duration patience) {
    this.gate = gate;
    this.history = history;
    this.board = board;
    this.news = news;
    this.patience = patience;
  }

  /**
   * Makes an edit and, unless it is to move alone, untangles its surroundings for about a second,
   * or until it is stopped.
   */
  public Reply apply(Edit edit, boolean alone, BooleanSupplier stopped) {
    return solve(edit, Optional.of(alone ? 0 : FOLLOWING), stopped);
  }

  /** Searches on from the present drawing, until it is stopped or proven best. */
  public Reply improve(BooleanSupplier stopped) {
    return solve(Edit.improve(), Optional.empty(), stopped);
  }

  private Reply solve(Edit edit, Optional<Double> following, BooleanSupplier stopped) {
    return attempt(
        edit.name,
        () -> {
          Snapshot snapshot = gate.read();
          Drawing book =
              DrawingColumns.read(snapshot.network)
                  .orElseThrow(() -> new InputException("The graph holds no book."));
          LastRun last = new LastRun(book);
          Draft draft = edit.applyTo(book);
          GraphRun run =
              new GraphRun(
                  new Job(last.asItLies(), stopped, status -> {})
                      .layingOut(true)
                      .editing(
                          following.isPresent() ? patience : UNTIL_STOPPED,
                          following.map(
                              share ->
                                  new Job.Place(draft.edited(true), draft.edited(false), share))));
          Outcome outcome = run.postingTo(board, news).run(snapshot, draft.network());
          history.add(edit.name, run.changes());
          return edit.name
              + ": "
              + cost(book.value(last.settings.objective()), outcome)
              + (new Verdict(book).isPartlyHidden() ? " in the whole run. " : ". ")
              + moves(
                  outcome.answer.moved(DrawingColumns.read(outcome.asked).orElseThrow()),
                  following.isPresent())
              + Optional.of(outcome.answer.drawing.on(outcome.result))
                  .filter(any -> draft.edited(true).length > 0)
                  .flatMap(BookSource::outOfOrder)
                  .map(warning -> " " + warning)
                  .orElse("");
        });
  }

  private static String cost(double before, Outcome outcome) {
    double now = outcome.answer.claim.value;
    double change =
        Math.abs(now - before) <= 1e-9 * before
            ? 0
            : new BigDecimal(now - before, new MathContext(10)).doubleValue();
    return change == 0
        ? "still " + outcome.amount(now)
        : (change > 0 ? "costs " : "saves ")
            + outcome.amount(Math.abs(change))
            + ", now "
            + Words.number(Words.rounded(now, RoundingMode.HALF_EVEN));
  }

  private static String moves(int[] moved, boolean edited) {

    String other = edited ? "other " : "";
    int nodes = moved[0];
    int edges = moved[1];
    if (nodes + edges == 0) {
      return edited ? "Nothing else moved." : "Nothing moved.";
    }
    return Words.and(
            Stream.of(
                    nodes > 0 ? Words.count(nodes, other + "node") : "",
                    edges > 0 ? Words.count(edges, other + "edge") : "")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.toList()))
        + " moved.";
  }

  /** Changes how the book is drawn. Nodes that lie as a book follow a change of scale. */
  public Reply restyle(Map<FigureOption, String> values) {
    return change(
        "Style: "
            + values.keySet().stream()
                .sorted()
                .map(option -> option.title.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ")),
        network -> {
          FigureSpec spec = FigureSpec.of(network).with(values);
          values.keySet().forEach(option -> SpecCheck.check(network, spec, option));
          Network next = spec.in(network);
          Optional<Drawing> book =
              DrawingColumns.read(next).filter(any -> values.containsKey(FigureOption.TO_SCALE));
          return book.flatMap(Places::found)
              .map(found -> Places.arrange(book.orElseThrow(), found.arrangement))
              .orElse(next);
        });
  }

  /**
   * Moves the nodes into the other shape of their drawing, so that Overview and Preview show it.
   */
  public Reply reshape(boolean other) {
    return change(
        "Shape",
        network ->
            DrawingColumns.read(network)
                .map(drawing -> Places.arrange(drawing, Arrangement.of(drawing.kind, other)))
                .orElse(network));
  }

  /**
   * Keeps the choices of an export for the next one. That shows nowhere, so it is no step to undo.
   */
  public Reply rememberExport(FigureSpec choices) {
    Snapshot snapshot = gate.read();
    return attempt(
        "Keep the choices of the export",
        () -> {
          new Transaction(snapshot, any -> true).write(choices.asExportOf(snapshot.network));
          news.run();
          return "";
        });
  }

  /** Draws a second graph below the spine, or none. */
  public Reply compare(String name, Optional<Gate> other, String otherName) {
    return change(
        other.isEmpty() ? "Compare with nothing" : "Compare with " + Words.quote(otherName),
        network -> {
          Drawing book =
              DrawingColumns.read(network)
                  .filter(stored -> other.isEmpty() || stored.kind.isOnOneLine())
                  .orElseThrow(() -> new InputException("Only a book of pages can be compared."));
          return other
              .map(
                  graph ->
                      Comparison.solved(
                          Comparison.of(network, name, graph.read().network, otherName),
                          new LastRun(book).settings))
              .orElseGet(() -> SecondGraph.none(network));
        });
  }

  private Reply change(String name, UnaryOperator<Network> step) {
    return attempt(
        name,
        () -> {
          Snapshot snapshot = gate.read();
          Transaction transaction = new Transaction(snapshot, any -> true);
          transaction.write(step.apply(snapshot.network));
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
      return board.live(gate).isPresent()
          ? new Reply(refused + "A layout is still running; stop it first.", true)
          : new Reply(work.get(), false);
    } catch (Conflict conflict) {
      return new Reply(refused + conflict.getMessage(), true, conflict.edges());
    } catch (InputException | NoDrawingException refusal) {
      return new Reply(refused + refusal.getMessage(), true);
    }
  }
}
