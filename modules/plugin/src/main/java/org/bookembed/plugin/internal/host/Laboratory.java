package org.bookembed.plugin.internal.host;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.Objects;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.windows.WindowManager;

/** Shows nodes or edges in Gephi's Data Laboratory. */
public final class Laboratory {
  private static final String TABLES = "datalab.api.datatables.DataTablesController";

  /**
   * The table fills itself a while after it comes into view, so its rows are selected a few times.
   */
  private static final int PAUSE_MILLIS = 300;

  private static final int TRIES = 4;

  private Laboratory() {}

  /** Call it on the UI thread. */
  public static void show(boolean ofNodes, Object[] elements) {
    Remote.attempt(
        "perspective.api.PerspectiveController",
        perspectives -> {
          for (Object perspective : (Object[]) Remote.call(perspectives, "getPerspectives")) {
            if ("datalab".equals(Remote.call(perspective, "getName"))) {
              Remote.call(perspectives, "selectPerspective", perspective);
              mark(
                  WindowManager.getDefault().getMainWindow(),
                  Remote.call(perspective, "getDisplayName"));
            }
          }
          return null;
        });
    int[] tries = {0};
    new Timer(
            PAUSE_MILLIS,
            tick -> {
              if (++tries[0] == TRIES) {
                ((Timer) tick.getSource()).stop();
              }
              Remote.attempt(
                  TABLES,
                  tables -> {
                    Remote.call(tables, "prepareDataTables");
                    return tries[0] == 1
                        ? Remote.call(tables, ofNodes ? "selectNodesTable" : "selectEdgesTable")
                        : Remote.call(
                            tables,
                            ofNodes ? "setNodeTableSelection" : "setEdgeTableSelection",
                            (Object) elements);
                  });
            })
        .start();
  }

  /** The buttons of Gephi's perspectives do not follow its controller. */
  private static void mark(Component part, @Nullable Object title) {
    if (part instanceof JToggleButton && Objects.equals(title, ((JToggleButton) part).getText())) {
      ((JToggleButton) part).setSelected(true);
    } else if (part instanceof Container) {
      Arrays.stream(((Container) part).getComponents()).forEach(child -> mark(child, title));
    }
  }
}
