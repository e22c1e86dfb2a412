package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.prefs.Preferences;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.plugin.internal.host.Workspaces;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbPreferences;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The window "Book". Gephi stores this class's name with its window layout: do not move it. */
@TopComponent.Description(
    preferredID = BookWindow.ID,
    iconBase = "org/bookembed/branding/book.png",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(
    mode = "editor",
    openAtStartup = true,
    position = 900,
    roles = "overview")
@ActionID(category = "Window", id = "org.bookembed.plugin.BookWindow")
@ActionReference(path = "Menu/Window", position = 510)
@TopComponent.OpenActionRegistration(displayName = "Book", preferredID = BookWindow.ID)
public final class BookWindow extends TopComponent {
  static final String ID = "BookWindow";
  private static final long serialVersionUID = 1;
  private static final String INTRODUCED = "bookWindowIntroduced";

  /** Only an open window has one, so a closed one keeps no graph. */
  private transient Optional<BookPanel> panel = Optional.empty();

  private transient Consumer<BookPanel> pickedPages = next -> {};

  /** Called by the window system. */
  public BookWindow() {
    setName("Book");
    setToolTipText(
        "Arc diagrams, chord diagrams, hierarchies, Sankey diagrams, storylines and books");
    setLayout(new BorderLayout());
  }

  /**
   * Opens the window the first time that a layout has run. After that it is up to the user: if it
   * is open, it comes to the front for a graph's first book.
   */
  public static void showAfterLayout(boolean fresh) {
    Preferences preferences = NbPreferences.forModule(BookWindow.class);
    TopComponent window = WindowManager.getDefault().findTopComponent(ID);
    if (window instanceof BookWindow) {
      boolean first = !preferences.getBoolean(INTRODUCED, false);

      if (first) {
        window.open();
      }
      if (window.isOpened() && (first || fresh)) {
        window.requestActive();
      }
    }
  }

  /** The entry of the Tools menu that offers the tasks. */
  @ActionID(category = "Tools", id = "org.bookembed.plugin.ChooseFigure")
  @ActionRegistration(
      displayName = "Arc, Chord, Hierarchy or Sankey Diagram…",
      iconBase = "org/bookembed/branding/book.png")
  @ActionReference(path = "Menu/Tools", position = 150)
  public static final class ChooseFigure implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      TopComponent window = WindowManager.getDefault().findTopComponent(ID);
      if (window instanceof BookWindow) {
        window.open();
        window.requestActive();
        ((BookWindow) window).panel.ifPresent(open -> open.stage.offerTasks(true));
      }
    }
  }

  @Override
  protected void componentOpened() {
    NbPreferences.forModule(BookWindow.class).putBoolean(INTRODUCED, true);
    BookPanel opened =
        new BookPanel(Workspaces::present, ProgressBoard.SHARED, new GephiWindowHost());
    pickedPages.accept(opened);
    panel = Optional.of(opened);
    add(opened);
    opened.watch(isShowing());
  }

  @Override
  protected void componentShowing() {
    panel.ifPresent(open -> open.watch(true));
  }

  @Override
  protected void componentHidden() {
    panel.ifPresent(open -> open.watch(false));
  }

  @Override
  protected void componentClosed() {
    panel.ifPresent(
        open -> {
          pickedPages = open.pickedPages();
          open.stop();
          remove(open);
        });
    panel = Optional.empty();
  }

  @Override
  protected void componentActivated() {
    panel.ifPresent(BookPanel::focusPages);
  }

  @Override
  protected Object writeReplace() {
    return new Stored();
  }

  /** Stands for the window in Gephi's settings, where nothing of its content belongs. */
  private static final class Stored implements Serializable {
    private static final long serialVersionUID = 1;

    private Object readResolve() {
      return new BookWindow();
    }
  }
}
