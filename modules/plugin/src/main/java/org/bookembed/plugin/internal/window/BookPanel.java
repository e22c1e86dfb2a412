package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Subject;

/** The content of the window: verdict, tools, the list of pages, the picture and a status line. */
final class BookPanel extends JPanel {
  private static final long serialVersionUID = 1;
  private static final double ZOOM = 1.6;
  private static final int PAN = 80;
  private static final String NOTHING =
      "No book yet. In the Layout panel, choose Book Embedding and press Run.";

  private final JTextArea verdict = paragraph();
  private final JTextArea warning = paragraph();
  private final JLabel status = new JLabel(" ");
  private final JTextField search = new JTextField(11);
  private final JToolBar tools = new JToolBar();
  private final transient Map<Choice.Form, JToggleButton> forms = new EnumMap<>(Choice.Form.class);
  private transient Choice choice = new Choice(Choice.Form.LINE, Set.of(), paper());
  private final BookCanvas canvas =
      new BookCanvas(choice, text -> status.setText(text.isEmpty() ? " " : text));
  private final transient CanvasMouse mouse = new CanvasMouse(canvas);
  private final PageList pages = new PageList(choice, this::pagesChosen);
  private transient State state = State.EMPTY;

  /** Whether the user has picked pages of this result, which are then no longer picked for them. */
  private boolean picked;

  /** The same for arcs, circle or panels; that choice lasts from result to result. */
  private boolean formPicked;

  BookPanel() {
    super(new BorderLayout());
    verdict.setFont(status.getFont().deriveFont(Font.BOLD));
    warning.setFont(status.getFont());
    status.putClientProperty("html.disable", true);
    status.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    status.setMinimumSize(new Dimension());
    JPanel words = new JPanel(new BorderLayout(0, 2));
    words.setBorder(BorderFactory.createEmptyBorder(8, 8, 4, 8));
    words.add(verdict, BorderLayout.NORTH);
    words.add(warning, BorderLayout.SOUTH);
    JPanel top = new JPanel(new BorderLayout());
    top.add(words, BorderLayout.NORTH);
    top.add(tools, BorderLayout.SOUTH);
    add(top, BorderLayout.NORTH);
    add(
        new JScrollPane(
            pages,
            JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED,
            JScrollPane.HORIZONTAL_SCROLLBAR_NEVER),
        BorderLayout.WEST);
    add(canvas);
    add(status, BorderLayout.SOUTH);
    addTools();
    addKeys();
    UIManager.addPropertyChangeListener(
        theme -> SwingUtilities.invokeLater(() -> choose(choice.form, choice.pages)));
    show(State.EMPTY);
  }

  private static Color paper() {
    Color theme = Objects.requireNonNullElse(UIManager.getColor("List.background"), Color.WHITE);
    return theme.getGreen() < 128 ? theme.darker().darker() : new Color(theme.getRGB());
  }

  /** Unlike a label, it wraps and never reads its text as markup. */
  private static JTextArea paragraph() {
    JTextArea text = new JTextArea();
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setEditable(false);
    text.setFocusable(false);
    text.setOpaque(false);
    text.setBorder(BorderFactory.createEmptyBorder());
    return text;
  }

  private void addTools() {
    tools.setFloatable(false);
    tools.setBorder(BorderFactory.createEmptyBorder(2, 4, 4, 6));
    ButtonGroup group = new ButtonGroup();
    for (Choice.Form form : Choice.Form.values()) {
      JToggleButton button = new JToggleButton("", form == choice.form);
      button.addActionListener(
          event -> {
            formPicked = true;
            choose(
                form,
                picked || state.book.isEmpty() ? choice.pages : opening(state.book.get(), form));
          });
      group.add(button);
      tools.add(button);
      forms.put(form, button);
    }
    tools.addSeparator();
    addButton("−", "Zoom out (-)", () -> canvas.zoom(1 / ZOOM));
    addButton("+", "Zoom in (+), or turn the wheel over the picture", () -> canvas.zoom(ZOOM));
    addButton("Fit", "Fit to the window (0)", canvas::fit);
    tools.add(Box.createHorizontalGlue());
    search.putClientProperty("JTextField.placeholderText", "Find a node");
    search.setToolTipText("Lights up a node's edges on all pages. Enter finds the next match.");
    search.getAccessibleContext().setAccessibleName("Find a node");
    search.setMaximumSize(search.getPreferredSize());
    NodeSearch.attach(
        search,
        () -> state.book,
        node -> {
          mouse.pin(node < 0 ? Subject.NONE : Subject.node(node));
          if (node >= 0) {
            canvas.reveal(node);
          } else if (!search.getText().isBlank()) {
            status.setText("No node has this name.");
          }
        });
    tools.add(search);
    tools.addSeparator();
    addButton(
        "Export…",
        "Saves what is shown as SVG, PDF, PNG or HTML",
        () -> Export.ask(this, state, canvas, status::setText));
  }

  private void addButton(String text, String tooltip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tooltip);
    button.addActionListener(event -> action.run());
    tools.add(button);
  }

  private void addKeys() {
    for (JComponent owner : List.of(canvas, pages)) {
      bind(owner, () -> pages.turn(1), "RIGHT", "DOWN");
      bind(owner, () -> pages.turn(-1), "LEFT", "UP");
      bind(owner, () -> canvas.zoom(ZOOM), "typed +", "typed =");
      bind(owner, () -> canvas.zoom(1 / ZOOM), "typed -");
      bind(owner, canvas::fit, "typed 0");
      bind(owner, () -> mouse.pin(Subject.NONE), "ESCAPE");
    }
    bind(canvas, () -> canvas.pan(PAN, 0), "shift LEFT");
    bind(canvas, () -> canvas.pan(-PAN, 0), "shift RIGHT");
    bind(canvas, () -> canvas.pan(0, PAN), "shift UP");
    bind(canvas, () -> canvas.pan(0, -PAN), "shift DOWN");
  }

  private static void bind(JComponent owner, Runnable action, String... keys) {
    for (String key : keys) {
      owner.registerKeyboardAction(
          event -> action.run(), KeyStroke.getKeyStroke(key), WHEN_FOCUSED);
    }
  }

  void focusPages() {
    if (!search.isFocusOwner() && !canvas.isFocusOwner()) {
      pages.requestFocusInWindow();
    }
  }

  void show(State next) {
    boolean another = next.edition != state.edition;
    boolean redrawn = !next.book.equals(state.book);
    state = next;
    picked &= !another;
    verdict.setText(next.book.isEmpty() ? NOTHING : next.verdict);
    warning.setText(next.warning);
    warning.setVisible(!next.warning.isEmpty());
    Arrays.stream(tools.getComponents()).forEach(tool -> tool.setEnabled(next.book.isPresent()));
    boolean tracks = next.book.filter(book -> book.spine.hasTracks).isPresent();
    forms.forEach((form, button) -> button.setText(tracks ? form.forTracks : form.forPages));
    if (redrawn || another) {
      mouse.pin(Subject.NONE);
      Choice.Form form =
          formPicked ? choice.form : next.book.map(BookPanel::suitedForm).orElse(choice.form);
      choose(
          form,
          next.book.map(book -> picked ? remaining(book) : opening(book, form)).orElse(Set.of()));
    }
    if (another) {
      canvas.fit();
    }
  }

  /** The crossings of a single page are easiest to follow on a circle. */
  private static Choice.Form suitedForm(Book book) {
    return !book.spine.hasTracks
            && book.pages().size() == 1
            && book.edgesOn(Book.DELETED).length == 0
            && book.edges.stream().anyMatch(edge -> edge.crossings > 0)
        ? Choice.Form.ROUND
        : Choice.Form.LINE;
  }

  /** A book opens at pages that do not cross each other: one on each side, or one in a circle. */
  private static Set<Integer> opening(Book book, Choice.Form form) {
    return book.pages().size() > 2 && form != Choice.Form.PANELS
        ? book.pages().stream()
            .limit(form == Choice.Form.ROUND && !book.spine.hasTracks ? 1 : 2)
            .collect(Collectors.toSet())
        : Set.of();
  }

  private Set<Integer> remaining(Book book) {
    return choice.pages.stream()
        .filter(page -> book.edgesOn(page).length > 0)
        .collect(Collectors.toSet());
  }

  private void pagesChosen() {
    picked = true;
    choose(choice.form, pages.pages());
  }

  void choose(Choice.Form form, Set<Integer> shown) {
    if (form != choice.form || !shown.equals(choice.pages) || !paper().equals(choice.paper)) {
      choice = new Choice(form, shown, paper());
    }
    Objects.requireNonNull(forms.get(form)).setSelected(true);
    warning.setForeground(choice.style(1, 1).visible(new Color(0xb34700)));
    pages.show(state.book, choice);
    canvas.show(state.book, choice);
  }
}
