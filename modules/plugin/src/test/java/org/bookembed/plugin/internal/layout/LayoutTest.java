package org.bookembed.plugin.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.PropertyEditor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.Graphs;
import org.bookembed.plugin.internal.host.TaskLayout;
import org.bookembed.plugin.internal.statistics.BookStatistic;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.utils.longtask.spi.LongTask;
import org.junit.jupiter.api.Test;

/** The layouts and the statistic as Gephi drives them. */
class LayoutTest {
  private static Layout layout(GraphModel model) {
    Layout layout = new BookLayout.Builder().buildLayout();
    layout.setGraphModel(model);
    layout.resetPropertiesValues();
    return layout;
  }

  @SuppressWarnings("unchecked")
  private static org.openide.nodes.Node.Property<Object> property(Layout layout, String key) {
    return Arrays.stream(layout.getProperties())
        .filter(p -> p.getCanonicalName().equals("bookembed." + key))
        .findFirst()
        .orElseThrow()
        .getProperty();
  }

  private static void run(Layout layout) {
    layout.initAlgo();
    while (layout.canAlgo()) {
      layout.goAlgo();
    }
    layout.endAlgo();
  }

  @Test
  void everySettingHasATooltipAndATypeThatGephiRestores() throws Exception {
    for (Layout layout :
        List.of(layout(Graphs.of("1-2")), new TracksLayout.Builder().buildLayout())) {
      for (LayoutProperty property : layout.getProperties()) {
        assertThat(property.getProperty().getShortDescription()).endsWith(".");
        assertThat(property.getProperty().getValue())
            .isInstanceOfAny(String.class, Integer.class, Double.class, Boolean.class);
      }
    }
  }

  @Test
  void dropDownsShowWordsAndStoreKeys() {
    PropertyEditor editor = property(layout(Graphs.of("1-2")), "order").getPropertyEditor();
    assertThat(editor.getTags())
        .containsExactly(
            "Id",
            "Label",
            "(number of edges)",
            "(weight in)",
            "(weight out)",
            "(total weight)",
            "(rows of the table)",
            "(present x position)");
    editor.setAsText("(present x position)");
    assertThat(editor.getValue()).isEqualTo("@x");
  }

  @Test
  void aBadSettingEndsTheRunAndTheNextOneWorks() throws Exception {
    GraphModel model = Graphs.complete(6);
    Layout layout = layout(model);
    property(layout, "goal").setValue("delete");
    property(layout, "pages").setValue(-1);
    run(layout);
    assertThat(model.getEdgeTable().hasColumn("book_page")).isFalse();
    property(layout, "pages").setValue(1);
    run(layout);
    assertThat(Graphs.edgeValues(model, "book_deleted"))
        .filteredOn(Boolean.TRUE::equals)
        .hasSize(6);
    assertThat(model.getGraph().getEdges().toArray())
        .allMatch(
            edge ->
                edge.getColor().equals(Branding.color((Integer) edge.getAttribute("book_page"))));
    property(layout, "color").setValue(false);
    run(layout);
    assertThat(model.getGraph().getEdges().toArray())
        .allMatch(edge -> edge.getColor().equals(Branding.NO_PAGE) && edge.alpha() == 1);
  }

  @Test
  void repeatedStepsSolveOnceUnlessASettingChanges() throws Exception {
    GraphModel model = Graphs.complete(6);
    Layout layout = layout(model);
    layout.initAlgo();
    layout.goAlgo();
    Graphs.node(model, "1").setX(7);
    layout.goAlgo();
    assertThat(Graphs.node(model, "1").x()).isEqualTo(7);
    property(layout, "seed").setValue(2);
    layout.goAlgo();
    assertThat(Graphs.node(model, "1").x()).isNotEqualTo(7);
  }

  @Test
  void stopKeepsTheBestAnswerSoFar() throws Exception {
    GraphModel model = Graphs.complete(21);
    Layout layout = layout(model);
    property(layout, "goal").setValue("crossings");
    property(layout, "timeLimit").setValue(1e6);
    layout.initAlgo();
    assertThat(((LongTask) layout).cancel()).isTrue();
    layout.goAlgo();
    assertThat(
            Graphs.edgeValues(model, "book_crossings").stream().mapToInt(Integer.class::cast).sum())
        .isEqualTo(2 * 2025);
  }

  @Test
  void theStatisticMovesNothingAndKeepsLabelsAsText() {
    GraphModel model = Graphs.complete(6);
    Graphs.node(model, "1").setLabel("<b>file:x");
    BookStatistic statistic = new BookStatistic();
    statistic.execute(model);
    assertThat(model.getGraph().getNodes().toArray()).allMatch(node -> node.x() == 0);
    assertThat(statistic.getReport())
        .contains(
            "fits on 3 pages",
            "These 3 edges all cross each other",
            "&#60;b&#62;file&#58;x",
            "</IMG>")
        .containsOnlyOnce("file:")
        .doesNotContain("\n", "<style");
    assertThat(statistic.brief()).isEqualTo("3");
    statistic.setSettings(new Settings().set(Setting.ALGORITHM, "flow"));
    statistic.execute(model);
    assertThat(statistic.getReport()).contains("flow only deletes");
  }

  @Test
  void theUntangledCircleFindsAnOrderAndKeepsGroupsTogether() throws Exception {
    GraphModel model = Graphs.of("1-3 3-5 5-2 2-4 4-6 6-1");
    model.getNodeTable().addColumn("side", String.class);
    IntStream.rangeClosed(1, 6)
        .forEach(v -> Graphs.node(model, "" + v).setAttribute("side", v <= 3 ? "a" : "b"));
    Layout layout = new CircleLayout.Builder().buildLayout();
    layout.setGraphModel(model);
    run(layout);
    assertThat(
            new Verdict(DrawingColumns.read(Gate.of(model).read().network).orElseThrow())
                .ofTheRun())
        .contains("0 crossings", "proven optimal (any order)");
    assertThat(
            DrawingColumns.read(Gate.of(model).read().network)
                .flatMap(Places::found)
                .orElseThrow()
                .arrangement)
        .isEqualTo(Arrangement.CIRCLE);
    property(layout, "group").setValue("side");
    run(layout);
    assertThat(
            new Verdict(DrawingColumns.read(Gate.of(model).read().network).orElseThrow())
                .ofTheRun())
        .contains("1 crossing on 1 page", "proven optimal (groups in any order)");
  }

  @Test
  void aSecondRunStartsFromTheFirstAndKeepsItsPins() throws Exception {
    GraphModel model = Graphs.of("1-3 2-4 1-4");
    Layout layout = layout(model);
    run(layout);
    model.getEdgeTable().addColumn("book_pin", Integer.class);
    model.getGraph().getEdges().toArray()[0].setAttribute("book_pin", 2);
    run(layout);
    List<Object> pages = Graphs.edgeValues(model, "book_page");
    assertThat(pages).startsWith(2, 1);
    model.getEdgeTable().removeColumn("book_pin");
    property(layout, "move").setValue("all");
    run(layout);
    assertThat(Graphs.edgeValues(model, "book_page")).containsOnly(1);
  }

  @Test
  void untangledLayersGivesOverviewColumnsAndABookClearsThemAgain() throws Exception {
    GraphModel model = Graphs.of("1-4 2-3 1-5 4-5 3-6");
    Layout layers = new LayersLayout.Builder().buildLayout();
    layers.setGraphModel(model);
    assertThat(property(layers, "shape").getPropertyEditor().getTags())
        .containsExactly("Lines", "Boxes", "Ribbons (Sankey)", "Storylines");
    property(layers, "shape").setValue("ribbons");
    run(layers);
    Network network = Gate.of(model).read().network;
    assertThat(new Verdict(DrawingColumns.read(network).orElseThrow()).ofTheRun())
        .startsWith("0 crossings in 3 layers. This is proven optimal");
    assertThat(Graphs.node(model, "1").x())
        .isEqualTo(Graphs.node(model, "2").x())
        .isLessThan(Graphs.node(model, "4").x());
    assertThat(Graphs.edgeValues(model, "book_route").get(2)).isIn("1", "2", "3");
    assertThat(DrawingColumns.read(network).flatMap(Places::found).orElseThrow().arrangement)
        .isEqualTo(Arrangement.ACROSS);
    assertThat(FigureSpec.of(network).has(FigureOption.BUNDLE)).isTrue();
    Layout book = layout(model);
    property(book, "goal").setValue("queues");
    run(book);
    assertThat(Graphs.edgeValues(model, "book_route")).containsOnlyNulls();
    assertThat(BookSource.visible(Gate.of(model).read().network).text().summary())
        .isEqualTo("2 queues with no nestings");
    assertThat(FigureSpec.of(Gate.of(model).read().network).has(FigureOption.BUNDLE)).isFalse();
  }

  @Test
  void theChartOfTheStatisticDoesNotTakeAnEarlierRunsBound() {
    GraphModel model = Graphs.complete(8);
    run(layout(model));
    BookStatistic statistic = new BookStatistic();
    statistic.execute(model);
    assertThat(statistic.brief()).as(statistic.getReport()).isEqualTo("4");
  }

  @Test
  void aTaskLeavesItsSettingsInThePanelAndARowThatIsNotUsedIsHidden()
      throws ReflectiveOperationException {
    GraphModel model = Graphs.of("1-3 2-4 1-2");
    TaskLayout layout = (TaskLayout) layout(model);
    assertThat(property(layout, "pages").isHidden()).isTrue();
    layout.adopt(Proposal.of(Gate.of(model).read().network, FigureTask.ARCS));
    assertThat(
            List.of(
                property(layout, "goal").getValue(),
                property(layout, "move").getValue(),
                property(layout, "shape").getValue()))
        .containsExactly("crossings", "all", "arcs");
    assertThat(property(layout, "pages").isHidden()).isFalse();
    assertThat(property(layout, "maxCrossings").isHidden()).isTrue();
  }
}
