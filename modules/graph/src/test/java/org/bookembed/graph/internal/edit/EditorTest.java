package org.bookembed.graph.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.spec.FigureOption;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits, undo and redo, without a window. */
class EditorTest {
  private final GraphModel model = GraphModel.Factory.newInstance();
  private final Gate gate = Gate.of(model);
  private History history = new History();
  private boolean alone;

  private void fill(int nodes, String edges) {
    for (int v = 1; v <= nodes; v++) {
      Node node = model.factory().newNode("" + v);
      node.setPosition(v * 17 % 11, v * 5 % 7);
      node.setSize(10);
      model.getGraph().addNode(node);
    }
    for (String edge : edges.split(" ")) {
      String[] ends = edge.split("-");
      model
          .getGraph()
          .addEdge(model.factory().newEdge(edge, node(ends[0]), node(ends[1]), 0, 1, false));
    }
  }

  private Node node(String id) {
    return model.getGraph().getNode(id);
  }

  private void run(Settings settings) {
    GraphRun run = new GraphRun(new Job(settings, () -> false, status -> {}).layingOut(true));
    run.run(gate);
    history.add("Run", run.changes());
  }

  private Editor editor() {
    return new Editor(gate, history, new ProgressBoard(), () -> {}, Duration.ofHours(1));
  }

  private Editor.Reply edit(Function<Network, Edit> edit) {
    return editor().apply(edit.apply(gate.read().network), alone, () -> false);
  }

  private Editor.Reply step(boolean back) {
    return editor().step(back, question -> fail(question));
  }

  /** Everything that a user could tell apart. */
  private List<String> contents() {
    List<String> all = new ArrayList<>();
    model.getGraph().getAttributeKeys().stream()
        .filter(key -> model.getGraph().getAttribute(key) != null)
        .sorted()
        .forEach(key -> all.add(key + model.getGraph().getAttribute(key)));
    Stream.<Element>concat(
            Arrays.stream(model.getGraph().getNodes().toArray()),
            Arrays.stream(model.getGraph().getEdges().toArray()))
        .forEach(
            element -> {
              Map<String, Object> values = new TreeMap<>();
              Arrays.stream(element.getTable().toArray())
                  .forEach(column -> values.put(column.getId(), element.getAttribute(column)));
              all.add(
                  values
                      + (element instanceof Node
                          ? ((Node) element).x()
                              + " "
                              + ((Node) element).y()
                              + " "
                              + ((Node) element).getRGBA()
                          : "" + ((Edge) element).getRGBA()));
            });
    return all;
  }

  @Test
  void aMovedNodeIsPinnedAndTheLineSaysWhatThatCost() {
    fill(4, "1-2 2-3 3-4 1-4");
    run(new Settings().set(Setting.GOAL, "crossings").set(Setting.PAGES, 1));
    assertThat(edit(seen -> Edit.place(seen, 1, 3)).text)
        .contains("costs 1 crossing, now 1. Nothing else moved.");
    assertThat(node("2").getAttribute("book_pin")).isEqualTo(3);
    assertThat(node("2").getAttribute("book_position")).isEqualTo(3);
    assertThat(edit(seen -> Edit.clearPins()).text).contains("saves 1 crossing");
    assertThat(node("2").getAttribute("book_position")).isEqualTo(2);
  }

  @Test
  void anEditThatCannotBeKeptChangesNothingAndNamesTheEdgesInTheWay() {
    fill(4, "1-3 2-4 1-2");
    run(new Settings());
    edit(seen -> Edit.pinEdges(seen, new int[] {0}, 1));
    List<String> before = contents();
    Editor.Reply reply = edit(seen -> Edit.pinEdges(seen, new int[] {1}, 1));
    assertThat(reply.isRefusal).isTrue();
    assertThat(reply.text).contains("not done", "cross");
    assertThat(reply.obstacles).containsExactlyInAnyOrder(0, 1);
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void undoAsksBeforeItOverwritesWhatTheUserChangedSince() {
    fill(4, "1-3 2-4");
    List<String> start = contents();
    run(new Settings());
    node("2").setX(123);
    List<String> changed = contents();
    assertThat(editor().step(true, question -> false).text).contains("not done", "1 value");
    assertThat(contents()).isEqualTo(changed);
    assertThat(editor().step(true, question -> question.contains("overwrites 1 value")).text)
        .startsWith("Undone: Run, over 1 value");
    assertThat(contents()).isEqualTo(start);
    assertThat(step(true).text).contains("nothing to undo");
  }

  @Test
  void anEditOfWhatHasBeenRemovedIsRefused() {
    fill(4, "1-3 2-4");
    run(new Settings());
    Edit late = Edit.pinHere(gate.read().network, new int[] {0});
    model.getGraph().removeNode(node("1"));
    assertThat(editor().apply(late, false, () -> false).text).contains("no longer in the book");
  }

  @Test
  void theHistoryForgetsItsOldestSteps() {
    history = new History(1);
    fill(4, "1-3 2-4");
    run(new Settings());
    edit(seen -> Edit.pinAtEnd(seen, new int[] {0}, false));
    assertThat(node("1").getAttribute("book_pin")).isEqualTo(-1);
    assertThat(step(true).isRefusal).isFalse();
    assertThat(history.next(true)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void anySequenceOfEditsUndoAndRedoLeadsBackToTheStart(int seed) {
    Random random = new Random(seed);
    fill(8, "1-5 1-6 1-8 2-5 2-7 3-6 3-7 3-8 4-5 4-6 4-8 2-8");
    List<List<String>> states = new ArrayList<>(List.of(contents()));
    Settings settings =
        new Settings()
            .set(Setting.GOAL, List.of("pages", "delete", "crossings", "tracks").get(seed % 4))
            .set(Setting.TIME_LIMIT, 3600.0);
    if (seed % 4 == 3) {
      model.getNodeTable().addColumn("side", Integer.class);
      IntStream.rangeClosed(1, 8).forEach(v -> node("" + v).setAttribute("side", v <= 4 ? 0 : 1));
      states.set(0, contents());
      settings
          .set(Setting.SPINE_COLUMN, "side")
          .set(Setting.SPINE_VALUE, "0")
          .set(Setting.TRACKS, 2);
    } else {
      settings.set(Setting.MOVE, seed < 4 ? "none" : "all");
    }
    run(settings);
    states.add(contents());
    int at = 1;
    int made = 0;
    for (int round = 0; round < 30; round++) {
      int kind = at == 0 ? 1 : random.nextInt(5);
      if (kind < 2) {
        at += step(kind == 0).isRefusal ? 0 : kind == 0 ? -1 : 1;
      } else if (!randomEdit(random).isRefusal && !contents().equals(states.get(at))) {
        states.subList(++at, states.size()).clear();
        states.add(contents());
        made++;
        assertPinsAreKept();
      }
      assertThat(contents()).isEqualTo(states.get(at));
    }
    while (history.next(true).isPresent()) {
      step(true);
    }
    assertThat(made).isGreaterThan(3);
    assertThat(contents()).isEqualTo(states.get(0));
  }

  private void assertPinsAreKept() {
    if (model.getEdgeTable().hasColumn("book_pin")) {
      assertThat(model.getGraph().getEdges().toArray())
          .allMatch(
              edge ->
                  edge.getAttribute("book_pin") == null
                      || ((Integer) edge.getAttribute("book_pin") < 0
                          ? !(Boolean) edge.getAttribute("book_deleted")
                          : edge.getAttribute("book_pin").equals(edge.getAttribute("book_page"))));
    }
    if (model.getNodeTable().hasColumn("book_pin")) {
      assertThat(model.getGraph().getNodes().toArray())
          .allMatch(
              node ->
                  node.getAttribute("book_pin") == null
                      || (Integer) node.getAttribute("book_pin") < 0
                      || node.getAttribute("book_pin").equals(node.getAttribute("book_position")));
    }
  }

  private Editor.Reply randomEdit(Random random) {
    int[] nodes = {random.nextInt(8)};
    int[] edges = random.ints(1 + random.nextInt(2), 0, 12).distinct().toArray();
    int number = random.nextInt(4);
    List<Function<Network, Edit>> edits =
        List.of(
            seen -> Edit.place(seen, nodes[0], 1 + number),
            seen -> Edit.pinHere(seen, nodes),
            seen -> Edit.pinAtEnd(seen, nodes, number < 2),
            seen -> Edit.pinEdges(seen, edges, number - 1),
            seen -> Edit.unpin(seen, nodes, edges),
            seen -> Edit.clearPins());
    int kind = random.nextInt(edits.size() + 1);
    return kind < edits.size()
        ? edit(edits.get(kind))
        : editor().restyle(Map.of(FigureOption.NODE_TEXT, number < 2 ? "label" : ""));
  }

  private void years(int... years) {
    model.getNodeTable().addColumn("year", Integer.class);
    IntStream.range(0, years.length)
        .forEach(v -> node("" + (v + 1)).setAttribute("year", years[v]));
  }

  private void hide(String... ids) {
    GraphView view = model.copyView(model.getGraph().getView());
    Arrays.stream(ids).forEach(id -> model.getGraph(view).removeNode(node(id)));
    model.setVisibleView(view);
  }

  private String verdict() {
    return new Verdict(DrawingColumns.read(gate.read().network).orElseThrow()).ofTheRun();
  }

  @Test
  void theLineSaysHowManyOthersMovedAndTheSwitchMovesNone() {
    fill(8, "1-3 2-4 5-7 6-8");
    run(new Settings().set(Setting.GOAL, "crossings"));
    int other = 3 - (Integer) model.getGraph().getEdge("1-3").getAttribute("book_page");
    assertThat(edit(seen -> Edit.pinEdges(seen, new int[] {0}, other)).text)
        .endsWith("still 0 crossings. 1 other edge moved.");
    step(true);
    alone = true;
    assertThat(edit(seen -> Edit.pinEdges(seen, new int[] {0}, other)).text)
        .endsWith("costs 1 crossing, now 1. Nothing else moved.");
    assertThat(verdict())
        .isEqualTo(
            "1 crossing on 2 pages, down from 2 on one page in the given order. Fewer may be"
                + " possible (1 pin).");
  }

  @Test
  void aPinKeepsItsNeighboursUnderAFilterWhicheverCameFirst() {
    fill(6, "1-3 2-4 3-5 4-6");
    years(1600, 1605, 1614, 1620, 1644, 1650);
    Settings byYear = new Settings().set(Setting.ORDER, "year").set(Setting.MOVE, "ties");
    run(byYear);
    edit(seen -> Edit.pinHere(seen, new int[] {2}));
    hide("1", "2");
    run(byYear);
    assertThat(node("3").getAttribute("book_position")).isEqualTo(1);
    edit(seen -> Edit.place(seen, 5, 3));
    assertThat(node("6").getAttribute("book_pin")).isEqualTo(5);
    model.setVisibleView(null);
    run(byYear);
    assertThat(
            IntStream.rangeClosed(1, 6).mapToObj(v -> node("" + v).getAttribute("book_position")))
        .containsExactly(1, 2, 3, 4, 6, 5);
  }

  @Test
  void aNodeThatLeavesItsValueIsNamedAtOnce() {
    fill(5, "1-3 2-4 3-5");
    years(1569, 1569, 1600, 1614, 1614);
    run(new Settings().set(Setting.ORDER, "year").set(Setting.MOVE, "ties"));
    assertThat(edit(seen -> Edit.place(seen, 3, 5)).text).doesNotContain("Out of order");
    assertThat(edit(seen -> Edit.place(seen, 3, 2)).text)
        .endsWith("Out of order, as pinned: \"4\" (year 1614).");
  }

  @Test
  void aBoundIsKeptForAsLongAsItHolds() {
    fill(
        9,
        IntStream.range(0, 81)
            .filter(i -> i / 9 < i % 9)
            .mapToObj(i -> (1 + i / 9) + "-" + (1 + i % 9))
            .collect(Collectors.joining(" ")));
    Settings settings =
        new Settings().set(Setting.GOAL, "crossings").set(Setting.TIME_LIMIT, 600.0);
    run(settings);
    assertThat(verdict())
        .isEqualTo(
            "36 crossings on 2 pages, down from 126 on one page in the given order. This is proven"
                + " optimal for this order.");
    run(settings.set(Setting.TIME_LIMIT, 0.0));
    assertThat(verdict()).contains("proven optimal");
    alone = true;
    Editor stopped = editor();
    int across = 3 - (Integer) model.getGraph().getEdge("1-5").getAttribute("book_page");
    stopped.apply(Edit.pinEdges(gate.read().network, new int[] {3}, across), true, () -> true);
    assertThat(verdict())
        .matches(
            "\\d+ crossings on 2 pages, down from 126 on one page in the given order. (At least 36"
                + " are unavoidable|This is proven optimal) \\(1 pin\\).");
    stopped.apply(Edit.pinEdges(gate.read().network, new int[] {3}, 0), true, () -> true);
    assertThat(verdict()).as("without an edge, fewer may do").contains("Fewer may be possible");
  }
}
