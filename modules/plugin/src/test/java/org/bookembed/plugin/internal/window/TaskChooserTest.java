package org.bookembed.plugin.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.plugin.internal.Graphs;
import org.bookembed.plugin.internal.Swing;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;

/** A newcomer's first minute: from an open graph to a figure by one choice. */
class TaskChooserTest {
  private static List<JButton> cards(Desk desk) {
    return Swing.all(
            Swing.all(desk.panel, TaskChooser.class).findFirst().orElseThrow(), JButton.class)
        .filter(button -> button.getText().startsWith("<html>"))
        .collect(Collectors.toList());
  }

  private static GraphModel flow() {
    GraphModel model = Graphs.of("1-3 2-3 3-4 3-5");
    double[] weights = {30, 10, 25, 15};
    Edge[] edges = model.getGraph().getEdges().toArray();
    IntStream.range(0, 4).forEach(e -> edges[e].setWeight(weights[e]));
    return model;
  }

  @Test
  void theSuitedTaskComesFirstIsDrawnByOneClickAndCanBeUndone() {
    try (Desk desk = new Desk(flow())) {
      desk.await(
          () -> cards(desk).size() == 7 && !(cards(desk).get(0).getIcon() instanceof ImageIcon));
      List<JButton> cards = Desk.ask(() -> cards(desk));
      assertThat(cards.get(0).getText()).contains("Sankey diagram", "The weights flow");
      assertThat(cards.get(6).getText()).contains("Storyline", "It needs people and events");
      assertThat(cards.get(6).isEnabled()).isFalse();
      Desk.act(() -> cards.get(0).doClick(0));
      desk.awaitText("0 weighted crossings");
      assertThat(desk.picture().scene.texts().map(text -> text.text)).contains("40", "25");
      assertThat(desk.picture().scene.marks().filter(mark -> mark.role.contains("ribbon")))
          .hasSize(4);
      assertThat(
              Desk.ask(
                  () ->
                      Swing.all(desk.panel, PageList.class)
                          .findFirst()
                          .orElseThrow()
                          .getParent()
                          .getParent()
                          .isVisible()))
          .isFalse();
      assertThat(Desk.ask(() -> Swing.button(desk.panel, "Ring").isVisible())).isFalse();
      assertThat(new Focus(desk.picture().book, Subject.node(1)).text)
          .startsWith("3: 40 in, from 1 and 2; 40 out, to 4 and 5.");
      desk.press("Figures");
      desk.await(() -> cards(desk).size() == 7);
      Desk.act(
          () ->
              cards(desk).stream()
                  .filter(card -> card.getText().contains("Chord"))
                  .findFirst()
                  .orElseThrow()
                  .doClick(0));
      desk.await(
          () ->
              desk.panel
                      .canvas
                      .rendering()
                      .filter(shown -> shown.picture.book.hasRibbons())
                      .isPresent()
                  && !desk.text().contains("Searching"));
      assertThat(desk.spec().has(FigureOption.NODE_TEXT)).isFalse();
      Subject ribbon = desk.picture().plot.ribbons().keySet().iterator().next();
      Focus focus = new Focus(desk.picture().book, ribbon);
      assertThat(focus.text).isIn("1 – 3: 30.", "3 – 1: 30.");
      assertThat(desk.picture().lit(focus).marks(MarkGroup.EDGES))
          .singleElement()
          .matches(mark -> mark.subject.equals(ribbon));
      desk.press("Undo");
      desk.awaitText("0 weighted crossings");
      desk.press("Undo");
      desk.await(() -> desk.text().contains("Choose a figure"));
      assertThat(desk.spec().has(FigureOption.BUNDLE)).isFalse();
    }
  }

  @Test
  void columnsAreProposedAndPeopleAtEventsBecomeAStory() {
    GraphModel model = Graphs.of("1-5 2-5 2-6 3-6 1-7 3-7 4-7");
    model.getNodeTable().addColumn("launch", Integer.class);
    model.getNodeTable().addColumn("kind", String.class);
    for (int v = 1; v <= 7; v++) {
      Graphs.node(model, "" + v).setAttribute("launch", v < 5 ? null : 1960 + v);
      Graphs.node(model, "" + v).setAttribute("kind", v < 5 ? "person" : "flight");
    }
    Network network = Gate.of(model).read().network;
    assertThat(Proposal.of(network, FigureTask.CHORD).settings)
        .containsEntry(Setting.ORDER, "kind");
    assertThat(Proposal.of(network, FigureTask.SANKEY).reason).contains("needs edges with weights");
    Proposal story = Proposal.of(network, FigureTask.STORYLINE);
    assertThat(story.reason).contains("\"launch\"");
    Book book = story.trial(() -> false);
    assertThat(book.spine.lineNames).containsExactly("1965", "1966", "1967");
    assertThat(Arrays.stream(book.aesthetics.layers.character).distinct()).hasSize(4);
  }

  @Test
  void aNodeIsDraggedToAnotherLayerAndThatIsUndone() {
    try (Desk desk = new Desk(Graphs.of("1-2 2-3 1-4"))) {
      desk.run(
          new Settings()
              .set(Setting.GOAL, "layers")
              .set(Setting.MOVE, "all")
              .set(Setting.SHAPE, "boxes"));
      IntFunction<Object> layer = v -> Graphs.node(desk.model, "" + v).getAttribute("book_layer");
      IntFunction<Point> at =
          v ->
              desk.find(
                  Subject.node(
                      IntStream.range(0, 4)
                          .filter(i -> desk.picture().book.nodes.get(i).label.equals("" + v))
                          .findFirst()
                          .orElseThrow()));
      Point target = at.apply(3);
      NodeList card = Swing.all(desk.panel, NodeList.class).findFirst().orElseThrow();
      desk.pull(at.apply(4), target, 0);
      assertThat(Desk.ask(card::isVisible)).as("a card that would shift the picture").isFalse();
      desk.mouse(MouseEvent.MOUSE_RELEASED, target, 0);
      assertThat(Desk.ask(card::isVisible)).isTrue();
      desk.awaitText("Move \"4\" to layer 3");
      assertThat(layer.apply(4)).isEqualTo(3);
      assertThat(Desk.ask(() -> Swing.button(desk.panel, "Clear pins").isEnabled())).isTrue();
      desk.keys("control Z");
      desk.awaitText("Undone: Move");
      assertThat(layer.apply(4)).isEqualTo(2);
    }
  }

  @Test
  void aSmallPictureHasNoColoursOfAnEarlierBook() {
    try (Desk desk = new Desk(Graphs.of("1-3 2-4 3-5 4-6"))) {
      desk.run(new Settings());
      Book small =
          Proposal.of(Gate.of(desk.model).read().network, FigureTask.HIERARCHY).trial(() -> false);
      assertThat(small.aesthetics.colorsEdges()).isFalse();
    }
  }
}
