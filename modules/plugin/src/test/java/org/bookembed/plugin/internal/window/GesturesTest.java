package org.bookembed.plugin.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.plugin.internal.Graphs;
import org.bookembed.plugin.internal.Swing;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor as a user works it, by synthetic events. */
class GesturesTest {
  private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

  private final Desk desk = new Desk(Graphs.of("1-3 2-4 3-5 4-6 1-6"));

  @BeforeEach
  void solve() {
    desk.run(new Settings().set(Setting.GOAL, "crossings").set(Setting.PAGES, 2));
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private int index(String id) {
    List<Book.Vertex> nodes =
        Desk.ask(() -> desk.panel.canvas.rendering().orElseThrow().picture.book.nodes);
    return IntStream.range(0, nodes.size())
        .filter(v -> nodes.get(v).label.equals(id))
        .findFirst()
        .orElseThrow();
  }

  private Point node(String id) {
    return desk.find(Subject.node(index(id)));
  }

  private Object cell(String id, String column) {
    return Graphs.node(desk.model, id).getAttribute(column);
  }

  private List<Object> edges(String column) {
    return Graphs.edgeValues(desk.model, column);
  }

  private boolean isChosen(String form) {
    return Swing.button(desk.panel, form).isSelected();
  }

  @Test
  void aDraggedNodeIsCountedOnTheWayPinnedOnReleaseAndUndone() {
    float x = Graphs.node(desk.model, "1").x();
    Point target = node("4");
    desk.pull(node("1"), target, 0);
    desk.await(() -> desk.text().contains("1 at place 4, outside the order of Id: "));
    assertThat(cell("1", "book_position")).isEqualTo(1);
    desk.mouse(MouseEvent.MOUSE_RELEASED, target, 0);
    desk.awaitText("Move \"1\": ");
    assertThat(
            List.of(cell("1", "book_pin"), cell("1", "book_position"), cell("2", "book_position")))
        .containsExactly(4, 4, 1);
    assertThat(Graphs.node(desk.model, "2").x()).isEqualTo(x);
    desk.keys("control Z");
    desk.awaitText("Undone: Move");
    assertThat(Graphs.node(desk.model, "1").x()).isEqualTo(x);
    assertThat(desk.model.getNodeTable().hasColumn("book_pin")).isFalse();
    desk.press("Redo");
    desk.awaitText("Redone: Move");
    desk.press("Clear pins");
    desk.awaitText("Clear the pins: ");
    assertThat(cell("1", "book_pin")).isNull();
  }

  @Test
  void escapeEndsADragAndTheBackgroundPans() {
    Point first = node("1");
    desk.pull(first, node("4"), 0);
    desk.keys("ESCAPE");
    desk.mouse(MouseEvent.MOUSE_RELEASED, first, 0);
    desk.awaitText("Drag a node");
    desk.drag(new Point(3, 3), new Point(43, 3), 0);
    assertThat(node("1").x).isCloseTo(first.x + 40, within(4));
    desk.keys("typed +", "typed -", "shift LEFT", "typed 0");
    desk.await(desk.panel.canvas::isFitted);
    assertThat(desk.model.getNodeTable().hasColumn("book_pin")).isFalse();
  }

  @Test
  void anArcGoesAcrossTheLineOrOntoAPageOfTheList() {
    int page = (Integer) edges("book_page").get(0);
    Point arc = desk.find(Subject.edge(0));
    desk.drag(arc, new Point(arc.x, 2 * node("1").y - arc.y), 0);
    desk.awaitText("to page " + (3 - page) + ": costs 1 crossing, now 1. Nothing else moved.");
    assertThat(edges("book_page").subList(0, 2)).containsExactly(3 - page, 3 - page);
    JList<?> list = Swing.all(desk.panel, PageList.class).findFirst().orElseThrow();
    Point entry =
        Desk.ask(
            () ->
                SwingUtilities.convertPoint(
                    list,
                    20,
                    (int)
                        list.getCellBounds(
                                list.getModel().getSize() - 3 + page,
                                list.getModel().getSize() - 3 + page)
                            .getCenterY(),
                    desk.panel.canvas));
    desk.drag(desk.find(Subject.edge(0)), entry, 0);
    desk.awaitText("to page " + page + ": ");
    assertThat(edges("book_pin").get(0)).isEqualTo(page);
  }

  @Test
  void theMenuWorksOnASelectionOfSeveral() {
    desk.click(desk.find(Subject.edge(0)), LEFT);
    desk.click(desk.find(Subject.edge(1)), LEFT | InputEvent.SHIFT_DOWN_MASK);
    desk.click(desk.find(Subject.edge(1)), InputEvent.BUTTON3_DOWN_MASK);
    assertThat(Swing.all(desk.menu, JMenuItem.class).map(JMenuItem::getText))
        .containsExactly(
            "Move to page",
            "Leave out",
            "Always keep",
            "Keep as highlight",
            "Show in Data Laboratory");
    Desk.act(() -> Swing.button(desk.menu, "Show in Data Laboratory").doClick(0));
    assertThat(desk.inLaboratory).hasSize(2).allMatch(Edge.class::isInstance);
    Desk.act(() -> Swing.button(desk.menu, "Leave out").doClick(0));
    desk.awaitText("Leave out 2 edges");
    assertThat(edges("book_deleted")).containsExactly(true, true, false, false, false);
    desk.keys("U");
    desk.awaitText("Unpin 2 edges");
    assertThat(edges("book_deleted")).containsOnly(false);
    desk.keys("BACK_SPACE");
    desk.awaitText("Leave out 2 edges");
  }

  @Test
  void theKeysDoWhatThePointerDoes() {
    desk.keys("N", "alt RIGHT");
    desk.awaitText("Move \"1\"");
    assertThat(cell("1", "book_position")).isEqualTo(2);
    desk.keys("END");
    desk.awaitText("Put \"1\" last");
    assertThat(cell("1", "book_position")).isEqualTo(6);
    desk.keys("E", "K");
    desk.awaitText("Always keep");
    assertThat(edges("book_pin")).containsExactly(-1, null, null, null, null);
    desk.keys("shift F10");
    assertThat(Swing.all(desk.menu, JMenuItem.class).map(JMenuItem::getText)).contains("Unpin");
  }

  @Test
  void aRefusalGivesItsReasonAndLightsUpTheEdgesInTheWay() {
    desk.run(new Settings());
    desk.click(desk.find(Subject.edge(0)), LEFT);
    desk.keys("1");
    desk.awaitText("to page 1: ");
    desk.click(desk.find(Subject.edge(1)), LEFT);
    desk.keys("1");
    desk.awaitText("not done");
    desk.awaitText("in each other's way");
    assertThat(edges("book_pin")).containsExactly(1, null, null, null, null);
  }

  @Test
  void selectionGoesToOverviewAndComesFromIt() {
    desk.drag(
        new Point(2, 2),
        new Point((node("2").x + node("3").x) / 2, 600),
        InputEvent.SHIFT_DOWN_MASK);
    assertThat(desk.inOverview)
        .containsExactlyInAnyOrder(Graphs.node(desk.model, "1"), Graphs.node(desk.model, "2"));
    desk.keys("ESCAPE");
    desk.inOverview = List.of(Graphs.node(desk.model, "5"));
    desk.await(
        () -> {
          desk.panel.popUp(new Point());
          return desk.menu != null;
        });
    desk.keys("HOME");
    desk.awaitText("Put \"5\" first");
  }

  @Test
  void pinsShowInTheWindowButNotInItsExportWhichHasTheStyle(@TempDir Path folder)
      throws IOException {
    Desk.act(
        () ->
            Swing.labelled(desk.panel, FigureOption.NODE_TEXT.title, JComboBox.class)
                .setSelectedItem("book_position"));
    desk.await(() -> desk.spec().text(FigureOption.NODE_TEXT).equals("book_position"));
    desk.awaitText("");
    String before = desk.export(folder.resolve("before.svg"));
    int[] plain = Desk.ask(this::pixels);
    desk.keys("N", "N", "SPACE", "ESCAPE");
    desk.awaitText("Pin \"2\"");
    desk.await(
        () ->
            desk.panel.canvas.rendering().orElseThrow().pins.markCount() > 0
                && !Arrays.equals(pixels(), plain));
    assertThat(desk.export(folder.resolve("after.svg")).split("<"))
        .hasSameSizeAs(before.split("<"));
  }

  private int[] pixels() {
    Rectangle area = desk.panel.canvas.getBounds();
    return desk.screen().getRGB(area.x, area.y, area.width, area.height, null, 0, area.width);
  }

  @Test
  void theFormDoesNotOutlastItsLayoutOrItsWorkspace() {
    desk.press("Panels");
    desk.run(
        new Settings()
            .set(Setting.GOAL, "crossings")
            .set(Setting.PAGES, 1)
            .set(Setting.SHAPE, "circle"));
    desk.await(() -> isChosen("Circle"));
    desk.press("Panels");
    desk.model = Graphs.complete(5);
    desk.run(new Settings());
    desk.await(() -> isChosen("Arcs"));
    desk.press(FigureOption.RING.title);
    desk.await(
        () ->
            isChosen("Circle")
                && desk.panel
                    .canvas
                    .rendering()
                    .orElseThrow()
                    .picture
                    .book
                    .spec
                    .has(FigureOption.RING));
    assertThat(desk.history(Gate.of(desk.model)).next(true).orElseThrow()).startsWith("Style");
  }

  @Test
  void improveSearchesUntilStop() {
    desk.model = Graphs.complete(21);
    desk.run(new Settings().set(Setting.GOAL, "crossings").set(Setting.TIME_LIMIT, 0.0));
    desk.press("Improve");
    desk.await(() -> desk.text().contains("Searching: 2,025 crossings"));
    desk.press("Stop");
    desk.awaitText("Improve: ");
    assertThat(desk.text()).contains("2,025 crossings on 2 pages");
  }

  @Test
  void restingOnANodeOrSearchingForItTellsOfIt() {
    desk.mouse(MouseEvent.MOUSE_MOVED, node("3"), 0);
    desk.awaitText("3: 2 edges");
    Desk.act(() -> Swing.all(desk.panel, JTextField.class).findFirst().orElseThrow().setText("5"));
    desk.await(() -> desk.inOverview.equals(List.of(Graphs.node(desk.model, "5"))));
  }

  @Test
  void withTheSwitchOnlyTheDraggedArcMoves() {
    List<Object> before = edges("book_page");
    desk.press("Move only what I drag");
    Point arc = desk.find(Subject.edge(0));
    desk.drag(arc, new Point(arc.x, 2 * node("1").y - arc.y), 0);
    desk.awaitText("costs 1 crossing, now 1. Nothing else moved.");
    assertThat(edges("book_page").subList(1, 5)).isEqualTo(before.subList(1, 5));
  }

  @Test
  void aNodeThatIsDraggedOutOfItsOrderIsNamedAtOnceAndMarkedInTheExport(@TempDir Path folder)
      throws IOException {
    desk.model.getNodeTable().addColumn("year", Integer.class);
    IntStream.rangeClosed(1, 6)
        .forEach(v -> Graphs.node(desk.model, "" + v).setAttribute("year", 1600 + v));
    desk.run(new Settings().set(Setting.ORDER, "year").set(Setting.GOAL, "crossings"));
    desk.await(
        () ->
            desk.picture()
                .book
                .spine
                .scale
                .filter(scale -> scale.title.equals("year"))
                .isPresent());
    int tools = Desk.ask(() -> desk.panel.canvas.getY());
    Point target = node("4");
    desk.pull(node("1"), target, 0);
    desk.await(() -> desk.text().contains("1 at place 4, outside the order of year: "));
    desk.mouse(MouseEvent.MOUSE_RELEASED, target, 0);
    desk.awaitText("Out of order, as pinned: \"1\" (year 1601).");
    assertThat(Desk.ask(() -> desk.panel.canvas.getY()))
        .as("the picture does not jump")
        .isEqualTo(tools);
    assertThat(desk.export(folder.resolve("a.svg")))
        .contains("1 (1601)<", "pinned outside the order of year")
        .doesNotContain(">1601<");
  }

  @Test
  void aNodeIsDraggedWithinItsLayerAndThatIsUndone() {
    desk.model = Graphs.of("1-3 2-4 3-5 4-6 1-5");
    desk.run(
        new Settings()
            .set(Setting.GOAL, "layers")
            .set(Setting.MOVE, "all")
            .set(Setting.SHAPE, "lines"));
    Object position = cell("3", "book_position");
    float y = Graphs.node(desk.model, "3").y();
    desk.drag(node("3"), node("4"), 0);
    desk.awaitText("Move \"3\": costs 2 crossings, now 2.");
    assertThat(cell("4", "book_position")).isEqualTo(position);
    assertThat(cell("3", "book_pin")).isEqualTo(cell("3", "book_position"));
    desk.keys("control Z");
    desk.awaitText("Undone: Move");
    assertThat(List.of(cell("3", "book_position"), Graphs.node(desk.model, "3").y()))
        .containsExactly(position, y);
    int[] nodes = {index("1"), index("2")};
    desk.run(
        new Settings()
            .set(Setting.GOAL, "layers")
            .set(Setting.SHAPE, "lines")
            .set(Setting.VERTICAL, true));
    desk.await(
        () ->
            isChosen("Down")
                && desk.picture().plot.at(nodes[0]).getY()
                    == desk.picture().plot.at(nodes[1]).getY());
    desk.press("Across");
    desk.await(
        () -> desk.picture().plot.at(nodes[0]).getX() == desk.picture().plot.at(nodes[1]).getX());
  }

  /**
   * Swing lays a part out again only up to its nearest validate root, which a scroll pane is
   * itself.
   */
  @Test
  void aHiddenPartGetsItsRoomWhenItIsShown() {
    assertThat(
            Swing.all(desk.panel, JScrollPane.class)
                .filter(part -> !part.isVisible() && part.getParent() != desk.panel.stage))
        .isNotEmpty()
        .noneMatch(JScrollPane::isValidateRoot);
  }

  @Test
  void overviewIsNotLeftDimmedByASelectionInAnotherWorkspace() {
    desk.click(node("2"), 0);
    desk.await(() -> !desk.inOverview.isEmpty());
    Desk.act(() -> desk.panel.watch(false));
    desk.model = Graphs.complete(5);
    desk.await(() -> desk.inOverview.isEmpty());
  }
}
