package org.bookembed.plugin.internal.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.plugin.internal.Graphs;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.types.TimestampDoubleMap;
import org.gephi.graph.api.types.TimestampIntegerMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From graph to columns, and what happens when that goes wrong. */
class JobTest {
  private final Settings settings = new Settings().set(Setting.TIME_LIMIT, 3600.0);

  private Outcome layOut(GraphModel model) {
    return new GraphRun(new Job(settings, () -> false, status -> {}).layingOut(true))
        .run(Gate.of(model));
  }

  private static List<Object> spine(Outcome outcome) {
    return Arrays.stream(outcome.answer.drawing.placed)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                v -> 1000 * outcome.answer.drawing.line[v] + outcome.answer.drawing.position[v]))
        .mapToInt(v -> v)
        .mapToObj(outcome.result.nodes::id)
        .collect(Collectors.toList());
  }

  @Test
  void tiesGoByIdAndEmptyValuesLastEvenWhenReversed() {
    GraphModel model = Graphs.of("10-2 3-4");
    model.getNodeTable().addColumn("c7", "Born", Integer.class, Origin.DATA, null, true);
    Map.of("10", 1650, "2", 1650, "4", 1700)
        .forEach((id, year) -> Graphs.node(model, id).setAttribute("c7", year));
    settings.set(Setting.ORDER, "BORN");
    Outcome outcome = layOut(model);
    assertThat(spine(outcome)).containsExactly("2", "10", "4", "3");
    assertThat(String.join(" ", outcome.remarks.warnings))
        .contains("Ties", "(2 nodes)", "no value", "\"3\"");
    settings.set(Setting.REVERSE, true);
    assertThat(spine(layOut(model))).containsExactly("4", "2", "10", "3");
    settings.set(Setting.ORDER, "died");
    assertThatThrownBy(() -> layOut(model))
        .hasMessageContaining("\"died\"")
        .hasMessageContaining("\"Born\"");
  }

  @Test
  void aFilteredRunClearsWhatAnEarlierRunLeft() {
    GraphModel model = Graphs.of("1-4 2-3 2-5");
    settings.set(Setting.GOAL, "tracks");
    layOut(model);
    GraphView view = model.copyView(model.getGraph().getView());
    model.getGraph(view).removeNode(Graphs.node(model, "5"));
    model.setVisibleView(view);
    settings.set(Setting.GOAL, "pages");
    layOut(model);
    assertThat(Graphs.edgeValues(model, "book_page")).containsExactly(1, 1, null);
    assertThat(Graphs.node(model, "5").getAttribute("book_position")).isNull();
    assertThat(model.getGraph().getNodes().toArray())
        .allMatch(node -> node.getAttribute("book_track") == null);
    assertThat(model.getGraph().getEdges().toArray()[2].getColor()).isEqualTo(Branding.NO_PAGE);
  }

  @Test
  void dynamicValuesAndWeightsAreThoseOfTheVisibleInterval() {
    Configuration configuration = new Configuration();
    configuration.setEdgeWeightType(TimestampDoubleMap.class);
    GraphModel model = GraphModel.Factory.newInstance(configuration);
    Column rank = model.getNodeTable().addColumn("rank", TimestampIntegerMap.class);
    for (int v = 1; v <= 4; v++) {
      Graphs.node(model, "" + v).setAttribute(rank, v, 1.0);
      Graphs.node(model, "" + v).setAttribute(rank, -v, 2.0);
    }
    for (int v = 1; v <= 2; v++) {
      Edge edge =
          model.factory().newEdge(Graphs.node(model, "" + v), Graphs.node(model, "" + (v + 2)));
      model.getGraph().addEdge(edge);
      edge.setWeight(v, 1.0);
      edge.setWeight(10 - v, 2.0);
    }
    GraphView view = model.copyView(model.getGraph().getView());
    model.setTimeInterval(view, new Interval(2, 2));
    model.setVisibleView(view);
    settings
        .set(Setting.ORDER, "rank")
        .set(Setting.GOAL, "delete")
        .set(Setting.PAGES, 1)
        .set(Setting.WEIGHTED, true);
    Outcome outcome = layOut(model);
    assertThat(spine(outcome)).containsExactly("4", "3", "2", "1");
    assertThat(outcome.answer.claim.value).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de"})
  void theLocaleChangesNothing(String language) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      GraphModel model = Graphs.complete(21);
      settings
          .set(Setting.ORDER, "ID")
          .set(Setting.GOAL, "CROSSINGS")
          .set(Setting.PAGES, 1)
          .set(Setting.SHAPE, "CIRCLE");
      assertThat(layOut(model).verdict()).contains("5,985 crossings");
      assertThat(DrawingColumns.read(Gate.of(model).read().network).flatMap(Places::found))
          .isPresent();
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aUsersOwnColumnIsNeverOverwritten() {
    GraphModel model = Graphs.of("1-3 2-4");
    model
        .getEdgeTable()
        .addColumn("book_page", "book_page", String.class, Origin.DATA, "verso", true);
    assertThatThrownBy(() -> layOut(model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("book_page");
    assertThat(Graphs.edgeValues(model, "book_page")).containsOnly("verso");
    assertThat(model.getNodeTable().hasColumn("book_position")).isFalse();
  }

  @Test
  void anEditDuringTheRunUndoesTheLivePictureAndWritesNothing() {
    GraphModel model = Graphs.complete(21);
    settings.set(Setting.GOAL, "crossings").set(Setting.PAGES, 3).set(Setting.SETTLE, false);
    Node first = Graphs.node(model, "1");
    AtomicBoolean edited = new AtomicBoolean();
    Job job =
        new Job(
            settings,
            edited::get,
            status -> {
              if (first.x() != 0 && !edited.getAndSet(true)) {
                assertThat(status).contains(" crossings, at least");
                model.getGraph().removeNode(Graphs.node(model, "21"));
              }
            });
    GraphRun stopping = new GraphRun(job.layingOut(true));
    assertThatThrownBy(() -> stopping.run(Gate.of(model)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("changed during the run");
    assertThat(first.x()).isZero();
    assertThat(model.getEdgeTable().hasColumn("book_page")).isFalse();
    assertThat(
            model.getGraph().getLock().getReadHoldCount()
                + model.getGraph().getLock().getWriteHoldCount())
        .isZero();
  }

  @Test
  void runningOutOfMemoryLeavesTheGraphAsItWas() {
    GraphModel model = Graphs.complete(21);
    settings.set(Setting.GOAL, "crossings").set(Setting.PAGES, 3).set(Setting.SETTLE, false);
    Node first = Graphs.node(model, "1");
    List<String> messages = new ArrayList<>();
    new Guarded()
        .attempt(
            () ->
                new GraphRun(
                        new Job(
                                settings,
                                () -> false,
                                status -> {
                                  if (first.x() != 0) {
                                    throw new OutOfMemoryError();
                                  }
                                })
                            .layingOut(true))
                    .run(Gate.of(model)),
            messages::add);
    assertThat(messages).singleElement().asString().contains("-Xmx");
    assertThat(first.x()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"circle", "arcs"})
  void nodesKeepApartAndWithinOverviewsLimit(String shape) {
    GraphModel model = Graphs.complete(12);
    settings.set(Setting.SHAPE, shape);
    Graphs.node(model, "5").setSize(300);
    layOut(model);
    Node[] nodes = model.getGraph().getNodes().toArray();
    for (Node a : nodes) {
      assertThat(nodes)
          .allMatch(b -> a == b || Math.hypot(a.x() - b.x(), a.y() - b.y()) > a.size() + b.size());
    }
    Graphs.node(model, "5").setSize(1e6f);
    layOut(model);
    assertThat(nodes).allMatch(node -> Math.max(Math.abs(node.x()), Math.abs(node.y())) < 25_000);
  }

  @Test
  void theSpineIsFoundOrAnOddCycleNamed() {
    settings.set(Setting.GOAL, "tracks");
    Outcome outcome = layOut(Graphs.of("b-1 a-2 b-2"));
    assertThat(spine(outcome).subList(0, 2)).containsExactly("a", "b");
    assertThat(outcome.remarks.notes.get(0)).contains("where most edges start");
    assertThatThrownBy(() -> layOut(Graphs.of("0-1 1-2 2-3 3-4 4-5 5-1")))
        .hasMessageContaining("\"1\", \"2\", \"3\", \"4\", \"5\" form an odd cycle");
    settings.set(Setting.SPINE_COLUMN, "id").set(Setting.SPINE_VALUE, "1");
    GraphModel triangle = Graphs.of("1-2 1-3 2-3");
    assertThat(layOut(triangle).verdict())
        .contains("Left out, as they lie within one side: 1 of 3 edges.");
    assertThat(layOut(triangle).remarks.warnings)
        .singleElement()
        .asString()
        .contains("within one side", "1 edge");
    assertThat(Graphs.edgeValues(triangle, "book_deleted")).containsExactly(false, false, true);
  }

  private static final class Guarded extends GephiTask {
    void attempt(Runnable work, Consumer<String> failed) {
      guarded(work, failed);
    }
  }
}
