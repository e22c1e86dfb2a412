package org.bookembed.plugin.internal.window;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.edit.Edit;
import org.bookembed.graph.internal.edit.Editor;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.openide.util.RequestProcessor;

/**
 * Hands the user's edits to the {@link Editor}, one after the other and off the UI thread. A new
 * one ends the search of the one before, which keeps its best.
 */
final class EditQueue {
  private final RequestProcessor thread = new RequestProcessor("bookembed-editor");
  private final Supplier<State> state;
  private final Function<Gate, Editor> editors;
  private final WindowHost host;
  private final Consumer<Optional<Editor.Reply>> listener;
  private final AtomicInteger stops = new AtomicInteger();
  private int pending;
  private boolean improving;
  private boolean alone;

  /** The listener hears on the UI thread when something starts, and what came of it. */
  EditQueue(
      Supplier<State> state,
      Function<Gate, Editor> editors,
      WindowHost host,
      Consumer<Optional<Editor.Reply>> listener) {
    this.state = state;
    this.editors = editors;
    this.host = host;
    this.listener = listener;
  }

  boolean isBusy() {
    return pending > 0;
  }

  boolean isImproving() {
    return improving;
  }

  /** Says whether an edit moves nothing but the thing that is edited. */
  void setAlone(boolean wanted) {
    alone = wanted;
  }

  /** Makes an edit, given the network that the user sees. */
  void apply(Function<Network, Edit> edit) {
    boolean only = alone;
    state
        .get()
        .graph
        .map(graph -> edit.apply(graph.network))
        .ifPresent(made -> submit(false, (editor, stopped) -> editor.apply(made, only, stopped)));
  }

  void improve() {
    submit(true, Editor::improve);
  }

  void stop() {
    stops.incrementAndGet();
  }

  void restyle(Map<FigureOption, String> values) {
    submit(false, (editor, stopped) -> editor.restyle(values));
  }

  void reshape(boolean other) {
    submit(false, (editor, stopped) -> editor.reshape(other));
  }

  /** The listener hears nothing of this. */
  void rememberExport(FigureSpec choices) {
    state
        .get()
        .graph
        .map(graph -> editors.apply(graph.gate))
        .ifPresent(editor -> thread.execute(() -> editor.rememberExport(choices)));
  }

  /** Compares with the graph of another workspace, or with none. */
  void compare(Optional<Gate> other) {
    Map<Gate, String> names = host.workspaces();
    String own = state.get().graph.map(graph -> names.get(graph.gate)).orElse("this graph");
    submit(
        false, (editor, stopped) -> editor.compare(own, other, other.map(names::get).orElse("")));
  }

  void step(boolean back) {
    submit(false, (editor, stopped) -> editor.step(back, host::confirm));
  }

  private void submit(
      boolean untilStopped, BiFunction<Editor, BooleanSupplier, Editor.Reply> work) {
    state
        .get()
        .graph
        .map(graph -> editors.apply(graph.gate))
        .ifPresent(
            editor -> {
              int own = stops.incrementAndGet();
              pending++;
              improving = untilStopped;
              listener.accept(Optional.empty());
              thread.execute(
                  () -> {
                    Optional<Editor.Reply> reply = Optional.empty();
                    try {
                      reply = Optional.of(work.apply(editor, () -> stops.get() != own));
                    } finally {
                      Optional<Editor.Reply> told = reply;
                      SwingUtilities.invokeLater(
                          () -> {
                            improving &= --pending > 0;
                            listener.accept(told);
                          });
                    }
                  });
            });
  }
}
