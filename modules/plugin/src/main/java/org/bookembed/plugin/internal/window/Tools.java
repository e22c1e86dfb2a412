package org.bookembed.plugin.internal.window;

import java.util.Arrays;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JToolBar;

/** The window's tool bar. */
final class Tools extends JToolBar {
  private static final long serialVersionUID = 1;

  Tools() {
    setFloatable(false);
    setBorder(BorderFactory.createEmptyBorder(2, 4, 4, 6));
  }

  /** Buttons leave the focus where the keys work. */
  <B extends AbstractButton> B add(B button, String tooltip, Runnable action) {
    button.setToolTipText(tooltip.isEmpty() ? null : tooltip);
    button.setRequestFocusEnabled(false);
    button.addActionListener(event -> action.run());
    add(button);
    return button;
  }

  JButton add(String text, String tooltip, Runnable action) {
    return add(new JButton(text), tooltip, action);
  }

  void enableAll(boolean enabled) {
    Arrays.stream(getComponents()).forEach(tool -> tool.setEnabled(enabled));
  }
}
