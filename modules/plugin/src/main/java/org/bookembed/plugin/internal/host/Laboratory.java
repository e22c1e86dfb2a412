package org.bookembed.plugin.internal.host;

import javax.swing.Timer;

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
}
