package org.bookembed.plugin.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.edit.Edit;
import org.bookembed.graph.internal.edit.Editor;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.Graphs;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Walks at random through runs, filters, edits, styles, exports, undo and reopening. After each
 * step, every number and the word "optimal" in the window must agree with a recount, which uses
 * nothing but Gephi's own columns.
 */
class RandomWalkTest {
  private static final int NODES = 7;

  @TempDir Path folder;
  private Random random;
  private Desk desk;
  private final List<String> steps = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theWindowSaysWhatARecountFinds(int seed) throws Exception {
    random = new Random(seed);
    GraphModel first = Graphs.of("1-4 1-5 1-7 2-4 2-5 2-6 3-4 3-6 3-7 1-3 5-7 4-6");
    first.getNodeTable().addColumn("side", Integer.class);
    IntStream.rangeClosed(1, NODES)
        .forEach(v -> Graphs.node(first, "" + v).setAttribute("side", v < 4 ? 1 : v < 6 ? 2 : 3));
    try (Desk open = new Desk(first)) {
      desk = open;
      run();
      for (int step = 0; step < Integer.getInteger("steps", 30); step++) {
        step();
        Throwable[] fault = {null};
        try {
          desk.await(() -> (fault[0] = catchThrowable(this::check)) == null);
        } catch (AssertionError late) {
          throw new AssertionError(steps + "\n" + Desk.ask(desk::text) + "\n" + fault[0], fault[0]);
        }
      }
    }
  }

  private void step() throws Exception {
    int kind = random.nextInt(10);
    steps.add("" + kind);
    Gate gate = Gate.of(desk.model);
    Editor editor = new Editor(gate, desk.history(gate), new ProgressBoard(), () -> {});
    Network seen = gate.read().network;
    int edge = random.nextInt(seen.edges.size);
    int node = random.nextInt(NODES);
    if (kind < 3) {
      run();
    } else if (kind < 5) {
      filter(random.nextInt(3), "" + (node + 1), edge);
    } else if (kind == 5) {
      editor.apply(
          random.nextBoolean()
              ? Edit.place(seen, node, 1)
              : Edit.pinEdges(seen, new int[] {edge}, random.nextInt(2)),
          false,
          () -> false);
    } else if (kind == 6) {
      editor.restyle(Map.of(FigureOption.NODE_COLOR, random.nextBoolean() ? "side" : ""));
    } else if (kind == 7) {
      editor.step(random.nextInt(3) > 0, question -> true);
    } else if (kind == 8 && DrawingColumns.read(seen).isPresent()) {
      FigureSpec before = desk.spec();
      desk.awaitText("");
      desk.export(folder.resolve(steps.size() + ".svg"));
      assertThat(desk.spec()).isEqualTo(before);
    } else {
      reopen(random.nextBoolean());
    }
    desk.lookAgain();
  }

  private void run() {
    String goal =
        List.of("pages", "delete", "crossings", "tracks", "queues", "layers")
            .get(random.nextInt(6));
    steps.add(goal);
    Gate gate = Gate.of(desk.model);
    Settings settings =
        new Settings()
            .set(Setting.GOAL, goal)
            .set(Setting.PAGES, 1 + random.nextInt(2))
            .set(Setting.SPINE_COLUMN, "side")
            .set(Setting.SPINE_VALUE, "1")
            .set(Setting.LAYER, "side")
            .set(Setting.SHAPE, goal.equals("layers") ? "lines" : "arcs")
            .set(Setting.PINS, false)
            .set(Setting.MOVE, random.nextBoolean() ? "all" : "none");
    GraphRun run = new GraphRun(new Job(settings, () -> false, status -> {}).layingOut(true));
    run.run(gate);
    desk.history(gate).add("Run", run.changes());
  }

  private void filter(int what, String node, int edge) {
    GraphModel model = desk.model;
    GraphView view = model.copyView(model.getGraph().getView());
    if (what == 1) {
      model.getGraph(view).removeNode(model.getGraph().getNode(node));
    } else {
      model.getGraph(view).removeEdge(model.getGraph().getEdges().toArray()[edge]);
    }
    model.setVisibleView(what == 0 ? null : view);
  }

  /** A project keeps the notes of the graph, and a graph file does not. */
  private void reopen(boolean asProject) throws IOException {
    desk.model.setVisibleView(null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    GraphModel.Serialization.write(new DataOutputStream(bytes), desk.model);
    GraphModel copy =
        GraphModel.Serialization.read(
            new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    if (!asProject) {
      List.copyOf(copy.getGraph().getAttributeKeys()).forEach(copy.getGraph()::removeAttribute);
    }
    desk.model = copy;
  }

  private static int cell(Element element, String column) {
    Object value = element.getTable().hasColumn(column) ? element.getAttribute(column) : null;
    return value == null ? -1 : (Integer) value;
  }

  private static List<Edge> covered(Graph graph) {
    return Arrays.stream(graph.getEdges().toArray())
        .filter(edge -> cell(edge, "book_page") >= 0)
        .collect(Collectors.toList());
  }

  private String noun() {
    Graph all = desk.model.getGraph();
    Predicate<String> filled =
        column ->
            Stream.<Element>concat(
                    Arrays.stream(all.getNodes().toArray()),
                    Arrays.stream(all.getEdges().toArray()))
                .anyMatch(row -> cell(row, column) >= 0);
    return filled.test("book_layer")
        ? "layer"
        : filled.test("book_track") ? "track" : filled.test("book_nestings") ? "queue" : "page";
  }

  /** Returns the segments of an edge, each as its page or gap, and its two ends. */
  private List<int[]> segments(Edge edge) {
    String noun = noun();
    Node[] ends = {edge.getSource(), edge.getTarget()};
    Arrays.sort(
        ends,
        Comparator.comparingInt(
            v ->
                cell(
                    v,
                    noun.equals("page") || noun.equals("queue")
                        ? "book_position"
                        : "book_" + noun)));
    if (!noun.equals("layer")) {
      return List.of(
          new int[] {
            cell(edge, "book_page"), cell(ends[0], "book_position"), cell(ends[1], "book_position")
          });
    }
    List<Integer> places = new ArrayList<>(List.of(place(ends[0]), place(ends[1])));
    Optional.ofNullable(edge.getAttribute("book_route"))
        .ifPresent(route -> places.add(1, Integer.valueOf((String) route)));
    int first = cell(ends[0], "book_layer");
    return IntStream.range(0, cell(ends[1], "book_layer") - first)
        .mapToObj(i -> new int[] {first + i, places.get(i), places.get(i + 1)})
        .collect(Collectors.toList());
  }

  /** With three layers, only the second has passing edges. */
  private int place(Node node) {
    Set<Object> passing =
        covered(desk.model.getGraph()).stream()
            .map(edge -> edge.getAttribute("book_route"))
            .collect(Collectors.toSet());
    return IntStream.iterate(1, place -> place + 1)
        .filter(place -> cell(node, "book_layer") != 2 || !passing.contains("" + place))
        .skip(cell(node, "book_position") - 1L)
        .findFirst()
        .orElseThrow();
  }

  private long conflicts(List<Edge> edges) {
    boolean book = noun().equals("page");
    List<int[]> all =
        edges.stream().flatMap(edge -> segments(edge).stream()).collect(Collectors.toList());
    return all.stream()
        .mapToLong(
            a ->
                all.stream()
                    .filter(
                        b ->
                            a[0] > 0
                                && a[0] == b[0]
                                && a[1] < b[1]
                                && (book ? b[1] < a[2] && a[2] < b[2] : b[2] < a[2]))
                    .count())
        .sum();
  }

  private static List<Edge> on(List<Edge> edges, int page) {
    return edges.stream()
        .filter(edge -> cell(edge, "book_page") == page)
        .collect(Collectors.toList());
  }

  /** Asserts that wherever a pattern occurs, its number is the expected one. */
  private static void numbers(String text, String pattern, long expected) {
    Pattern.compile(pattern)
        .matcher(text)
        .results()
        .forEach(
            found ->
                assertThat(found.group(1).replace("no", "0"))
                    .as(found.group())
                    .isEqualTo("" + expected));
  }

  private void check() {
    List<Edge> whole = covered(desk.model.getGraph());
    List<Edge> visible = covered(desk.model.getGraphVisible());
    String text = desk.text();
    if (whole.isEmpty()) {
      assertThat(text).doesNotContain("optimal");
      return;
    }
    String noun = noun();
    String conflict = noun.equals("queue") ? "nesting" : "crossing";
    int uncovered = desk.model.getGraphVisible().getEdgeCount() - visible.size();
    assertThat(text).contains(noun).doesNotContain("Searching");
    assertThat(text.contains("took no part in the run, and")).isEqualTo(uncovered > 0);
    numbers(text, "(\\d+) of \\d+ edges took no part", uncovered);
    assertThat(!text.contains("Shown: ") && visible.size() < whole.size())
        .as("silent about a filter")
        .isFalse();
    assertThat(text.contains("The graph fits") && uncovered > 0)
        .as("speaks of the whole graph")
        .isFalse();
    numbers(text, "Shown: \\d+ \\w+ with (\\w+) " + conflict, conflicts(visible));
    String run = text.replaceFirst("Shown: [^.]*\\.", "");
    numbers(
        run,
        "(\\w+) " + conflict + "s?(?: (?:on|in) \\d|(?: and \\d+ deleted edges?)?, as the)",
        conflicts(whole));
    numbers(
        run,
        "fits (?:on|in) (\\d+) " + noun,
        whole.stream().mapToInt(edge -> cell(edge, "book_page")).max().orElseThrow());
    numbers(run, "Deleting (\\d+)", on(whole, 0).size());
    numbers(run, "Deleting \\d+ of (\\d+)", whole.size());
    assertThat(run.contains("without " + conflict) && conflicts(whole) > 0).isFalse();
    // On so small a graph every run ends with a proof. An edit need not, and a graph file has none.
    Map<String, String> claim =
        Words.pairs(Objects.toString(desk.model.getGraph().getAttribute("bookembed.claim"), ""));
    long recounted =
        "PAGES".equals(claim.get("measure"))
            ? whole.stream().mapToInt(edge -> cell(edge, "book_page")).max().orElseThrow()
            : "DELETED".equals(claim.get("measure")) ? on(whole, 0).size() : conflicts(whole);
    assertThat(text.contains("optimal")).isEqualTo((recounted + ".0").equals(claim.get("bound")));
    assertThat(steps.get(steps.size() - 1).length() == 1 || text.contains("optimal")).isTrue();
    List<String> rows = desk.pageRows();
    assertThat(rows.get(0)).contains("All " + noun + "s");
    numbers(rows.get(0), "(\\d+) edges?", visible.size());
    for (String row : rows.subList(noun.equals("layer") ? 0 : 1, rows.size())) {
      int page =
          row.contains("Deleted")
              ? 0
              : row.contains("All ") ? 1 : Integer.parseInt(row.replaceFirst(".*?(\\d+).*", "$1"));
      long count = conflicts(on(visible, page));
      numbers(row, "(\\d+) edges?", on(visible, page).size());
      numbers(row, "(\\d+) (?:crossing|nesting)", count);
      assertThat(row.contains(conflict)).isEqualTo(count > 0);
    }
  }
}
