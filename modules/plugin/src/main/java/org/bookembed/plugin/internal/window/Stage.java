package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.picture.internal.model.Book;

/**
 * The middle of the window: the picture with its list of pages or, in its place, the tasks to
 * choose from.
 */
final class Stage extends JPanel {
  private static final long serialVersionUID = 1;

  /** Is down while the tasks are offered. */
  final JToggleButton button = new JToggleButton("Figures");

  private final TaskChooser chooser;
  private final JPanel picture = new JPanel(new BorderLayout());
  private final JScrollPane pageList;
  private transient State state = State.EMPTY;
  private boolean asked;

  Stage(JComponent canvas, PageList pages, NodeList found, Consumer<Proposal> chosen) {
    super(new CardLayout());
    chooser =
        new TaskChooser(
            proposal -> {
              offerTasks(false);
              chosen.accept(proposal);
            });
    pageList =
        new JScrollPane(
            pages, JScrollPane.VERTICAL_SCROLLBAR_ALWAYS, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    JPanel side = new JPanel(new BorderLayout());
    side.add(pageList);
    side.add(found, BorderLayout.SOUTH);
    found.waitForDragsIn(canvas);
    picture.add(side, BorderLayout.WEST);
    picture.add(canvas);
    add(picture, "picture");
    add(chooser, "tasks");
  }

  /** Says whether the user wants the tasks. A graph without a drawing shows them anyway. */
  void offerTasks(boolean wanted) {
    asked = wanted;
    show(state);
  }

  void show(State next) {
    asked &= next.edition.equals(state.edition) || state.graph.isEmpty();
    state = next;
    boolean tasks = next.graph.isPresent() && (asked || next.book.isEmpty());
    chooser.offer(next.graph.filter(any -> tasks).map(graph -> graph.network));
    ((CardLayout) getLayout()).show(this, tasks ? "tasks" : "picture");
    button.setSelected(tasks);
    picture.revalidate();
    pageList.setVisible(
        next.book
            .filter(
                book ->
                    !book.hasRibbons()
                        && book.whole().pages().size()
                                + Math.min(1, book.whole().edgesOn(Book.DELETED).length)
                            > 1)
            .isPresent());
  }

  /** Gives up the pictures that are being made. */
  void stop() {
    chooser.offer(Optional.empty());
  }
}
