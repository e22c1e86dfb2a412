package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Point;
import java.beans.PropertyChangeListener;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.bookembed.graph.internal.edit.Editor;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * The content of the window: verdict, tools, the list of pages, the picture, its style, and two
 * lines about the last edit and what is lit.
 */
final class BookPanel extends JPanel {
  static final double ZOOM = 1.6;

  private static final long serialVersionUID = 1;
  private static final int PULSE_MILLIS = 250;
  private static final String NO_GRAPH = "Open a graph, and choose a figure of it here.";
  private static final String NOTHING =
      "Choose a figure. Its settings will stand in the Layout panel, and Undo takes it back.";

  private final transient Messages messages = new Messages();

  private final JTextField search = new JTextField(9);
  private final Tools tools = new Tools();
  private final transient Map<ViewOptions.Form, JToggleButton> forms =
      new EnumMap<>(ViewOptions.Form.class);
  private transient ViewOptions choice =
      new ViewOptions(ViewOptions.Form.LINE, Set.of(), ViewOptions.themePaper());
  final BookCanvas canvas =
      new BookCanvas(choice, text -> messages.status.setText(text.isEmpty() ? " " : text));
  private final PageList pages = new PageList(choice, this::pagesChosen);
  private transient State state = State.EMPTY;
  private final transient WindowHost host;
  private final transient Watcher watcher;
  private final transient EditQueue edits;
  private final transient Selection selection;
  private final transient SubjectMenu menu;
  private final transient CanvasMouse mouse;
  private final StylePanel style;
  private final CompareList compared;
  private final NodeList found = new NodeList(this::goTo);
  final Stage stage;
  private final transient ProgressBoard board;
  private int[] matches = {};
  private final transient EditButtons buttons;

  /** Neither Overview's selection nor the history tells of its changes. */
  private final Timer pulse;

  /**
   * Whether the user has picked pages of this result, or its form, which are then no longer picked
   * for them.
   */
  private boolean picked;

  private boolean formPicked;

  /** The last step of the history when the reply was given; a later one outdates it. */
  private int repliedAt;

  private final transient Export export;
  private final transient PropertyChangeListener theme =
      event -> SwingUtilities.invokeLater(() -> choose(choice.form, choice.pages));
  private boolean hasPins;

  /** The pages that were picked for an edition before the window was last closed. */
  private transient Map<List<Object>, Set<Integer>> inherited = Map.of();

  BookPanel(Supplier<Optional<Gate>> workspace, ProgressBoard board, WindowHost host) {
    super(new BorderLayout());
    this.host = host;
    this.board = board;
    stage =
        new Stage(
            canvas,
            pages,
            found,
            proposal ->
                host.start(
                    proposal, warning -> SwingUtilities.invokeLater(() -> say(warning, true))));
    watcher = new Watcher(workspace, board, next -> SwingUtilities.invokeLater(() -> show(next)));
    edits =
        new EditQueue(
            () -> state,
            gate -> new Editor(gate, host.history(gate), board, watcher::urge),
            host,
            this::edited);
    buttons = new EditButtons(edits);
    selection =
        new Selection(
            () -> state,
            host,
            subjects -> {
              canvas.overlays.select(subjects);
              found.show(state.book, subjects, matches);
            });
    export = new Export(host, board, edits, text -> say(text, false));
    menu = new SubjectMenu(() -> state, selection, edits, host);
    mouse =
        new CanvasMouse(
            canvas, selection, new Drags(canvas, pages, () -> state, edits), this::popUp);
    compared =
        new CompareList(
            other -> {
              other.ifPresent(any -> pickForm(ViewOptions.Form.LINE));
              picked = false;
              edits.compare(other);
            });
    style =
        new StylePanel(
            List.of(FigureOption.values()),
            Map.of(FigureOption.Group.STORY, Map.entry("Compare with", compared)),
            this::restyle);
    pulse =
        new Timer(
            PULSE_MILLIS,
            event -> {
              if (workspace.get().equals(state.graph.map(graph -> graph.gate))) {
                selection.followOverview();
              } else {
                selection.forget();
              }
              enableTools();
            });
    arrange();
    addTools();
    KeyBindings.bind(this, pages, selection, menu, edits);
    UIManager.addPropertyChangeListener(theme);
    show(State.EMPTY);
  }

  private void arrange() {
    add(messages.above(tools), BorderLayout.NORTH);
    add(stage);
    style.setVisible(false);
    add(style, BorderLayout.EAST);
    JCheckBox alone = new JCheckBox("Move only what I drag");
    alone.setToolTipText("Nothing else follows an edit. Improve untangles the rest later.");
    alone.setRequestFocusEnabled(false);
    alone.addActionListener(event -> edits.setAlone(alone.isSelected()));
    add(messages.below(alone), BorderLayout.SOUTH);
  }

  private void addTools() {
    tools.add(
        stage.button,
        "Arc diagram, circle, chord diagram, hierarchy, Sankey diagram or storyline",
        () -> stage.offerTasks(stage.button.isSelected()));
    tools.addSeparator();
    ButtonGroup group = new ButtonGroup();
    for (ViewOptions.Form form : ViewOptions.Form.values()) {
      JToggleButton button =
          tools.add(new JToggleButton("", form == choice.form), "", () -> pickForm(form));
      group.add(button);
      forms.put(form, button);
    }
    tools.add(
        new JToggleButton("Style"),
        "Colours, names, highlight, ribbons and title; also for Preview and exports",
        () -> style.setVisible(!style.isVisible()));
    tools.addSeparator();
    tools.add("−", "Zoom out (-)", () -> canvas.zoom(1 / ZOOM));
    tools.add("+", "Zoom in (+), or turn the wheel over the picture", () -> canvas.zoom(ZOOM));
    tools.add("Fit", "Fit to the window (0)", canvas::fit);
    tools.addSeparator();
    buttons.addTo(tools);
    tools.add(Box.createHorizontalGlue());
    NodeSearch.attach(
        tools,
        search,
        () -> state.book,
        (all, node) -> {
          matches = all;
          goTo(node);
          if (node < 0 && !search.getText().isBlank()) {
            messages.status.setText("No node has this name.");
          }
        });

    tools.addSeparator();
    tools.add(
        "Export…",
        "Saves the figure at a printed size as PDF, SVG, PNG or TikZ, or as a web page",
        () -> export.ask(state, canvas));
  }

  /**
   * Follows the graph for as long as the window can be seen, and Overview's selection also behind
   * it.
   */
  void watch(boolean showing) {
    if (showing) {
      watcher.start();
      pulse.start();
    } else {
      watcher.stop();
    }
  }

  /**
   * Called on closing, after which nothing refers to the panel. It ends the search of an edit,
   * which keeps its best, and lets go of Overview's selection.
   */
  void stop() {
    pulse.stop();
    stage.stop();
    edits.stop();
    watcher.stop();
    selection.forget();
    UIManager.removePropertyChangeListener(theme);
  }

  /** Returns the step that gives the next panel the pages that the user has picked in this one. */
  Consumer<BookPanel> pickedPages() {
    List<Object> edition = state.edition;
    Set<Integer> chosen = picked ? choice.pages : null;
    return next -> next.inherited = chosen == null ? Map.of() : Map.of(edition, chosen);
  }

  State shown() {
    return state;
  }

  void focusPages() {
    if (!search.isFocusOwner() && !canvas.isFocusOwner()) {
      pages.requestFocusInWindow();
    }
  }

  /** Brings a node into view and lights it up; nothing for -1. */
  void reveal(int node) {
    if (node >= 0) {
      canvas.reveal(node);
      canvas.overlays.hold(Optional.of(book -> new Focus(book, Subject.node(node))));
    }
  }

  /** Ends the drag, or else the selection. */
  void letGo() {
    if (!mouse.cancel()) {
      selection.set(List.of());
      canvas.overlays.hold(Optional.empty());
    }
  }

  void popUp(Point at) {
    JPopupMenu popup = menu.menu();
    if (popup.getComponentCount() > 0) {
      host.popUp(popup, canvas, at);
    }
  }

  private void goTo(int node) {
    selection.set(List.of(node < 0 ? Subject.NONE : Subject.node(node)));
    found.show(state.book, selection.subjects(), matches);
    reveal(node);
  }

  private void restyle(FigureOption option, String value) {
    if (!value.isEmpty() && state.book.filter(book -> book.kind.isOnOneLine()).isPresent()) {
      ViewOptions.formFor(option).ifPresent(this::pickForm);
    }
    picked &= option != FigureOption.ONLY_PAGE && option != FigureOption.PANELS;
    edits.restyle(Map.of(option, value));
  }

  private int lastStep() {
    return state.graph.map(graph -> host.history(graph.gate).version()).orElse(0);
  }

  private void say(String text, boolean refusal) {
    repliedAt = lastStep();
    messages.say(text, refusal);
  }

  private void edited(Optional<Editor.Reply> news) {
    canvas.overlays.hold(Optional.empty());
    enableTools();
    news.ifPresent(
        told -> {
          say(told.text, told.isRefusal);
          state
              .graph
              .filter(any -> told.isRefusal)
              .ifPresent(
                  graph -> style.show(graph.network, FigureSpec.of(graph.network), state.book));
          if (told.obstacles.length > 0) {
            canvas.overlays.hold(Optional.of(book -> Messages.obstacles(book, told.obstacles)));
          }
          if (told.isRefusal) {
            canvas.releasePreview();
          }
          watcher.urge();
        });
  }

  private void enableTools() {
    tools.enableAll(state.book.isPresent());
    buttons.show(state.graph.map(graph -> host.history(graph.gate)), hasPins);
    if (!edits.isBusy()) {
      compared.show(host.workspaces(), state);
    }
  }

  private void show(State next) {
    boolean another = !next.edition.equals(state.edition);
    boolean redrawn = !next.book.equals(state.book);
    if (another
        || (redrawn
            && !(next.book.isPresent()
                && state.book.isPresent()
                && BookCanvas.hasElementsOf(state.book.get(), next.book.get())))) {
      mouse.cancel();
      matches = new int[0];
      selection.forget();
    }
    if (!next.graph.map(graph -> graph.gate).equals(state.graph.map(graph -> graph.gate))) {
      edits.stop();
    }
    boolean outdated = another || (next.isStale && !state.isStale) || !state.showsAs(next);
    // Once the nodes lie in another shape, that is the form.
    formPicked &=
        !another
            && (next.arrangement.equals(state.arrangement)
                || choice.form == ViewOptions.Form.PANELS);
    redrawn |= !next.arrangement.equals(state.arrangement);
    state = next;
    picked &= !another;
    if (another && inherited.containsKey(next.edition)) {
      picked = true;
      choice = new ViewOptions(choice.form, inherited.get(next.edition), choice.paper);
    }
    messages.verdict.setText(
        next.book
            .map(book -> book.text().aboutEdges(next.verdict))
            .orElse(next.graph.isEmpty() ? NO_GRAPH : NOTHING));
    stage.show(next);
    messages.warning.setText(next.warning());
    messages.warning.setVisible(!next.warning().isEmpty());
    hasPins = next.hasPins();
    enableTools();
    next.graph.ifPresent(
        graph -> style.show(graph.network, FigureSpec.of(graph.network), state.book));
    forms.forEach(
        (form, button) -> {
          button.setText(form.title(next.book));
          button.setVisible(
              form != ViewOptions.Form.PANELS
                  || next.book.filter(book -> !book.kind.hasPages()).isEmpty());
        });
    if (redrawn || another) {
      ViewOptions.Form form =
          formPicked || (!another && next.arrangement.isEmpty())
              ? choice.form
              : next.book
                  .map(book -> ViewOptions.suitedForm(book, next.arrangement))
                  .orElse(choice.form);
      choose(
          form,
          next.book
              .map(
                  book -> picked ? choice.remaining(book) : ViewOptions.opening(book.whole(), form))
              .orElse(Set.of()));
    }

    if (outdated || (!edits.isBusy() && repliedAt != lastStep())) {
      String warnings =
          next.outcome(board).map(run -> String.join(" ", run.remarks.warnings)).orElse("");
      say(
          warnings.isEmpty()
              ? next.book.map(book -> Messages.hint(book.kind)).orElse("")
              : warnings,
          !warnings.isEmpty());
    }
    if (another) {
      canvas.fit();
    }
  }

  /** Nodes that lie as a layout left them follow, so that Overview and Preview show the same. */
  private void pickForm(ViewOptions.Form form) {
    boolean other = form == ViewOptions.Form.ROUND;
    if (form != ViewOptions.Form.PANELS
        && state.isFinished
        && state.arrangement.filter(lying -> lying.isOther() != other).isPresent()) {
      edits.reshape(other);
    }
    formPicked = true;
    choose(
        form,
        picked || state.book.isEmpty()
            ? choice.pages
            : ViewOptions.opening(state.book.get(), form));
  }

  private void pagesChosen() {
    picked = true;
    choose(choice.form, pages.pages());
  }

  private void choose(ViewOptions.Form form, Set<Integer> shown) {
    if (form != choice.form
        || !shown.equals(choice.pages)
        || !ViewOptions.themePaper().equals(choice.paper)) {
      choice = new ViewOptions(form, shown, ViewOptions.themePaper());
    }
    Objects.requireNonNull(forms.get(form)).setSelected(true);
    messages.warning.setForeground(
        choice.forScreen(Medium.Kind.SCREEN, 1, 1).visible(new Color(0xb34700)));
    pages.show(state.book, choice);
    canvas.show(state.book, choice);
  }
}
