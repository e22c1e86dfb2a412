package org.bookembed.plugin.internal.desktop;

import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.SwingUtilities;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.host.Overview;
import org.bookembed.plugin.internal.host.Workspaces;
import org.bookembed.plugin.internal.window.BookWindow;

/** Brings the first drawing of a run before the user's eyes, in Gephi's desktop only. */
public final class Presenter {
  private Presenter() {}

  /** A graph is fresh if it held no book before this run. */
  public static void present(Gate gate, Settings settings, boolean fresh) {
    if (Notices.isDesktop()) {
      OptionalDouble edgeScale =
          settings.isOn(Setting.COLOR)
              ? OptionalDouble.of(
                  Overview.edgeScale(
                      ProgressBoard.SHARED
                          .live(gate)
                          .map(live -> live.network)
                          .orElseGet(() -> gate.read().network)))
              : OptionalDouble.empty();
      SwingUtilities.invokeLater(
          () -> {
            if (Workspaces.present().equals(Optional.of(gate))) {
              Overview.showDrawing(edgeScale);
              BookWindow.showAfterLayout(fresh);
            }
          });
    }
  }
}
