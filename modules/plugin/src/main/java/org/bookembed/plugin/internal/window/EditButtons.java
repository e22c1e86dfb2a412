package org.bookembed.plugin.internal.window;

import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import org.bookembed.graph.internal.edit.Edit;
import org.bookembed.graph.internal.edit.History;

/** The buttons Undo, Redo, Improve and Clear pins. */
final class EditButtons {
  private final JButton undo = new JButton("Undo");
  private final JButton redo = new JButton("Redo");
  private final JButton improve = new JButton("Improve");
  private final JButton clear = new JButton("Clear pins");
  private final EditQueue edits;

  EditButtons(EditQueue edits) {
    this.edits = edits;
  }

  void addTo(Tools tools) {
    tools.add(undo, "", () -> edits.step(true));
    tools.add(redo, "", () -> edits.step(false));
    tools.add(
        improve,
        "Goes on searching from this drawing, until Stop",
        () -> {
          if (edits.isImproving()) {
            edits.stop();
          } else {
            edits.improve();
          }
        });
    tools.add(
        clear,
        "Removes the pins of all nodes and edges",
        () -> edits.apply(seen -> Edit.clearPins()));
  }

  /** Lets Undo and Redo name their next steps, and switches off what cannot be done. */
  void show(Optional<History> history, boolean hasPins) {
    for (JButton button : List.of(undo, redo)) {
      Optional<String> step = history.flatMap(steps -> steps.next(button == undo));
      button.setEnabled(step.isPresent() || (button == undo && edits.isBusy()));
      button.setToolTipText(
          step.map(
                  name ->
                      button.getText() + ": " + name + (button == undo ? " (Ctrl+Z)" : " (Ctrl+Y)"))
              .orElse(null));
    }
    improve.setText(edits.isImproving() ? "Stop" : "Improve");
    clear.setEnabled(hasPins);
  }
}
