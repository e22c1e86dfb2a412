package org.bookembed.plugin.internal.window;

import java.awt.Point;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** The keys of the window. */
final class KeyBindings {
  private static final int PAN = 80;

  private KeyBindings() {}

  static void bind(
      BookPanel panel, PageList pages, Selection selection, SubjectMenu menu, EditQueue edits) {
    BookCanvas canvas = panel.canvas;
    for (JComponent owner : List.of(canvas, pages)) {
      bind(owner, () -> pages.turn(1), "RIGHT", "DOWN");
      bind(owner, () -> pages.turn(-1), "LEFT", "UP");
      bind(owner, () -> canvas.zoom(BookPanel.ZOOM), "typed +", "typed =");
      bind(owner, () -> canvas.zoom(1 / BookPanel.ZOOM), "typed -");
      bind(owner, canvas::fit, "typed 0");
      bind(owner, panel::letGo, "ESCAPE");
      for (String shift : List.of("", "shift ")) {
        bind(owner, () -> panel.reveal(selection.stepNode(1, !shift.isEmpty())), shift + "N");
        bind(owner, () -> panel.reveal(selection.stepNode(-1, !shift.isEmpty())), shift + "P");
        bind(owner, () -> selection.stepEdge(!shift.isEmpty()), shift + "E");
      }
      // The key that a Mac labels "delete" is the backspace.
      menu.forEachKey(
          (key, action) -> bind(owner, action, key, key.replace("DELETE", "BACK_SPACE")));
      bind(
          owner,
          () -> panel.popUp(new Point(canvas.getWidth() / 2, canvas.getHeight() / 2)),
          "CONTEXT_MENU",
          "shift F10");
    }
    bind(canvas, () -> canvas.pan(PAN, 0), "shift LEFT");
    bind(canvas, () -> canvas.pan(-PAN, 0), "shift RIGHT");
    bind(canvas, () -> canvas.pan(0, PAN), "shift UP");
    bind(canvas, () -> canvas.pan(0, -PAN), "shift DOWN");
    for (String command : List.of("control ", "meta ")) {
      for (String key : List.of("Z", "Y", "shift Z")) {
        panel.registerKeyboardAction(
            event -> edits.step(key.equals("Z")),
            KeyStroke.getKeyStroke(command + key),
            JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
      }
    }
  }

  private static void bind(JComponent owner, Runnable action, String... keys) {
    for (String key : keys) {
      owner.registerKeyboardAction(
          event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }
  }
}
