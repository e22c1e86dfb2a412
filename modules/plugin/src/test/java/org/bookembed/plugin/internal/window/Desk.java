package org.bookembed.plugin.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Container;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.edit.History;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.Swing;
import org.gephi.graph.api.GraphModel;

/**
 * The Book window without a screen, with a pointer and keys. It also stands in for Gephi's desktop.
 */
final class Desk implements WindowHost, AutoCloseable {
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  volatile GraphModel model;
  final BookPanel panel;
  volatile JPopupMenu menu;
  volatile Path file;

  /** What the user does in a dialog before confirming it. */
  volatile Consumer<JComponent> inDialog = dialog -> {};

  volatile Map<Gate, String> workspaces = Map.of();
  volatile List<Object> inOverview = List.of();
  volatile List<Object> inLaboratory = List.of();
  private final ProgressBoard board = new ProgressBoard();
  private final Map<Gate, History> histories = new ConcurrentHashMap<>();

  Desk(GraphModel first) {
    model = first;
    panel = ask(() -> new BookPanel(() -> Optional.of(Gate.of(model)), board, this));
    act(
        () -> {
          panel.setSize(1000, 700);
          panel.watch(true);
        });
  }

  static <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  static void act(Runnable action) {
    ask(Executors.callable(action));
  }

  /** Waits for something that other threads bring about. */
  void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!ask(
        () -> {
          Swing.all(panel, Container.class).forEach(Container::doLayout);
          return condition.getAsBoolean();
        })) {
      assertThat(System.nanoTime() - start).as(this::text).isLessThan(PATIENCE_NANOS);
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** Waits until the window says this, and shows the graph as it is. */
  void awaitText(String words) {
    await(() -> text().contains(words));
    Book now = BookSource.visible(Gate.of(model).read().network);
    await(
        () ->
            panel
                    .canvas
                    .rendering()
                    .filter(this::fillsTheCanvas)
                    .map(rendering -> rendering.picture.book)
                    .filter(book -> book.nodes.equals(now.nodes) && book.edges.equals(now.edges))
                    .isPresent()
                && !text().contains("Searching"));
  }

  /** An image of another size is about to be replaced, and all that it shows will move. */
  private boolean fillsTheCanvas(Rendering shown) {
    return shown.viewport.width == panel.canvas.getWidth()
        && shown.viewport.height == panel.canvas.getHeight();
  }

  /** Has the window read the graph at once. */
  void lookAgain() {
    act(() -> panel.watch(true));
  }

  /** Returns the texts of the list of pages. Call it on the UI thread. */
  List<String> pageRows() {
    PageList list = Swing.all(panel, PageList.class).findFirst().orElseThrow();
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(
            i ->
                ((JLabel)
                        list.getCellRenderer()
                            .getListCellRendererComponent(
                                list, list.getModel().getElementAt(i), i, false, false))
                    .getText())
        .collect(Collectors.toList());
  }

  String text() {
    return Stream.concat(
            Swing.all(panel, JTextArea.class).map(JTextArea::getText),
            Swing.all(panel, JLabel.class)
                .filter(label -> !(label instanceof javax.swing.ListCellRenderer))
                .map(JLabel::getText))
        .collect(Collectors.joining("\n"));
  }

  void run(Settings settings) {
    Gate gate = Gate.of(model);
    // The tests drag arcs, and the window shows the shape that the nodes lie in.
    Settings shaped =
        settings.write().contains(Setting.SHAPE.key)
            ? settings
            : settings.copy().set(Setting.SHAPE, "arcs");
    GraphRun run = new GraphRun(new Job(shaped, () -> false, status -> {}).layingOut(true));
    run.postingTo(board, () -> {}).run(gate);
    history(gate).add("Run", run.changes());
    awaitText(new Verdict(DrawingColumns.read(gate.read().network).orElseThrow()).ofTheRun());
  }

  /** Returns the middle of the pixels that answer to a subject. */
  Point find(Subject subject) {
    return ask(
        () -> {
          List<Point> hits =
              IntStream.range(0, 250 * 175)
                  .mapToObj(i -> new Point(i / 175 * 4, i % 175 * 4))
                  .filter(at -> panel.canvas.subjectAt(at).equals(subject))
                  .collect(Collectors.toList());
          return hits.get(hits.size() / 2);
        });
  }

  void mouse(int id, Point at, int modifiers) {
    boolean right = (modifiers & InputEvent.BUTTON3_DOWN_MASK) != 0;
    act(
        () ->
            panel.canvas.dispatchEvent(
                new MouseEvent(
                    panel.canvas,
                    id,
                    0,
                    modifiers,
                    at.x,
                    at.y,
                    0,
                    0,
                    1,
                    right && id == MouseEvent.MOUSE_PRESSED,
                    id == MouseEvent.MOUSE_DRAGGED || id == MouseEvent.MOUSE_MOVED
                        ? MouseEvent.NOBUTTON
                        : right ? MouseEvent.BUTTON3 : MouseEvent.BUTTON1)));
  }

  void click(Point at, int modifiers) {
    mouse(MouseEvent.MOUSE_PRESSED, at, modifiers);
    mouse(MouseEvent.MOUSE_RELEASED, at, modifiers);
  }

  /** Presses and moves, and does not let go. */
  void pull(Point from, Point to, int modifiers) {
    mouse(MouseEvent.MOUSE_PRESSED, from, InputEvent.BUTTON1_DOWN_MASK | modifiers);
    mouse(MouseEvent.MOUSE_DRAGGED, to, InputEvent.BUTTON1_DOWN_MASK | modifiers);
  }

  void drag(Point from, Point to, int modifiers) {
    pull(from, to, modifiers);
    mouse(MouseEvent.MOUSE_RELEASED, to, modifiers);
  }

  void keys(String... names) {
    for (String name : names) {
      KeyStroke key = KeyStroke.getKeyStroke(name);
      act(
          () ->
              Objects.requireNonNullElse(
                      panel.canvas.getActionForKeyStroke(key), panel.getActionForKeyStroke(key))
                  .actionPerformed(null));
    }
  }

  void press(String button) {
    await(
        () ->
            Swing.all(panel, AbstractButton.class)
                .anyMatch(any -> button.equals(any.getText()) && any.isEnabled()));
    act(() -> Swing.button(panel, button).doClick(0));
  }

  /** Call it on the UI thread. */
  BufferedImage screen() {
    BufferedImage image = new BufferedImage(1000, 700, BufferedImage.TYPE_INT_RGB);
    panel.paint(image.createGraphics());
    return image;
  }

  @Override
  public History history(Gate gate) {
    return histories.computeIfAbsent(gate, any -> new History());
  }

  @Override
  public boolean confirm(String question) {
    return false;
  }

  @Override
  public Optional<Path> chooseFile(JComponent parent) {
    return Optional.ofNullable(file);
  }

  @Override
  public void popUp(JPopupMenu popup, JComponent owner, Point at) {
    menu = popup;
  }

  @Override
  public void select(Object[] nodes, Object[] edges) {
    inOverview = List.of(nodes);
  }

  @Override
  public List<?> selectedNodes() {
    return inOverview;
  }

  @Override
  public void showInLaboratory(boolean ofNodes, Object[] elements) {
    inLaboratory = List.of(elements);
  }

  @Override
  public void close() {
    act(
        () -> {
          panel.stop();
          panel.watch(false);
        });
  }

  @Override
  public Map<Gate, String> workspaces() {
    return workspaces;
  }

  @Override
  public boolean ask(JComponent content, String title, String button) {
    inDialog.accept(content);
    return true;
  }

  /** Exports through the dialog, and returns the file's text. */
  String export(Path target) throws IOException {
    file = target;
    press("Export…");
    awaitText("Wrote " + target);
    return Files.readString(target, StandardCharsets.ISO_8859_1);
  }

  FigureSpec spec() {
    return FigureSpec.of(Gate.of(model).read().network);
  }

  /** Call it on the UI thread. */
  Picture picture() {
    return panel.canvas.rendering().orElseThrow().picture;
  }

  @Override
  public void start(Proposal proposal, Consumer<String> warn) {
    new Thread(
            () -> {
              Gate gate = Gate.of(model);
              GraphRun run =
                  new GraphRun(
                      new Job(
                              proposal.asSettings().set(Setting.TIME_LIMIT, 0.3),
                              () -> false,
                              status -> {})
                          .layingOut(true)
                          .withFigure(proposal.figure()));
              run.postingTo(board, () -> {}).run(gate);
              history(gate).add("Run", run.changes());
            })
        .start();
  }
}
