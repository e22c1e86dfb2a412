package org.bookembed.plugin.internal.desktop;

import java.util.OptionalDouble;
import javax.swing.SwingUtilities;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.plugin.internal.settings.Settings;
import org.bookembed.plugin.internal.window.BookWindow;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.openide.util.Lookup;

/** Brings the first drawing of a run before the user's eyes, in Gephi's desktop only. */
public final class Presenter {
  private Presenter() {}

  /** A graph is fresh if it held no book before this run. */
  public static void present(GraphModel model, Settings settings, boolean fresh) {
    if (Notices.isDesktop()) {
      OptionalDouble edgeScale =
          settings.isOn(Setting.COLOR)
              ? OptionalDouble.of(Overview.edgeScale(model))
              : OptionalDouble.empty();
      SwingUtilities.invokeLater(
          () -> {
            if (model.equals(Lookup.getDefault().lookup(GraphController.class).getGraphModel())) {
              Overview.showDrawing(edgeScale);
              BookWindow.showAfterLayout(fresh);
            }
          });
    }
  }
}
