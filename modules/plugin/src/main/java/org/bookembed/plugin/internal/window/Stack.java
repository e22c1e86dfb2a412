package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** Two paragraphs under each other, which wrap to the width of their scroll pane. */
final class Stack extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1;

  Stack(JComponent upper, JComponent lower) {
    super(new BorderLayout());
    add(upper, BorderLayout.NORTH);
    add(lower);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return getFont().getSize();
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
