package org.bookembed.plugin.internal.host;

import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.settings.FigureTask;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;

/** One of our layouts, as far as a task needs it. */
public interface TaskLayout extends Layout {
  /** Its entry in the Layout panel. */
  interface Builder extends LayoutBuilder {
    /** Returns whether its layout is the one for a task. */
    boolean serves(FigureTask task);
  }

  /**
   * Puts the settings of a proposal in place of the present ones. The next run also sets its
   * figure.
   */
  void adopt(Proposal proposal);
}
