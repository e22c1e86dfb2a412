package org.bookembed.plugin.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.plugin.internal.Graphs;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.junit.jupiter.api.Test;

/** What the window reads from a workspace, and what it does with it. */
class WindowTest {
  private final ProgressBoard board = new ProgressBoard();
  private final List<State> states = new ArrayList<>();
  private GraphModel model = Graphs.complete(6);
  private final Watcher watcher =
      new Watcher(() -> Optional.of(Gate.of(model)), board, states::add);

  private State look() {
    watcher.look();
    return states.isEmpty() ? State.EMPTY : states.get(states.size() - 1);
  }

  private void run(Settings settings) {
    new GraphRun(new Job(settings, () -> false, status -> {}))
        .postingTo(board, () -> {})
        .run(Gate.of(model));
  }

  @Test
  void followsColumnsFilterEditsAndWorkspace() {
    assertThat(look().book).isEmpty();
    run(new Settings());
    assertThat(look().verdict).contains("3 pages", "proven optimal");
    assertThat(look().outcome(board)).isPresent();
    Graphs.node(model, "2").setPosition(5, 5);
    assertThat(look().warning()).isEmpty();
    assertThat(states).as("the empty graph and the book").hasSize(2);

    GraphView view = model.copyView(model.getGraph().getView());
    model.getGraph(view).removeNode(Graphs.node(model, "6"));
    model.setVisibleView(view);
    assertThat(look().book.orElseThrow().edges).hasSize(10);
    assertThat(look().verdict).startsWith("Shown: 3 pages with no crossings. The whole run: ");
    model.setVisibleView(null);

    model.getGraph().removeEdge(model.getGraph().getEdges().toArray()[0]);
    assertThat(look().warning()).contains("has changed");
    assertThat(look().outcome(board)).isEmpty();
    model = Graphs.of("1-2");
    assertThat(look().book).isEmpty();
  }

  @Test
  void columnsAloneGiveABookWithItsAxisButNoProof() {
    model.getNodeTable().addColumn("year", Integer.class);
    IntStream.rangeClosed(1, 6)
        .forEach(v -> Graphs.node(model, "" + v).setAttribute("year", 1650 + v * 3 % 7));
    run(new Settings().set(Setting.ORDER, "year"));
    List.copyOf(model.getGraph().getAttributeKeys()).forEach(model.getGraph()::removeAttribute);
    assertThat(look().verdict).contains("3 pages", "no proof").doesNotContain("optimal");
    assertThat(look().book.orElseThrow().spine.scale.orElseThrow().at(1)).isEqualTo("1651");
    model.getGraph().removeNode(Graphs.node(model, "1"));
    assertThat(look().warning()).contains("has changed");
  }

  @Test
  void showsASearchWhileItRuns() {
    model = Graphs.complete(21);
    new GraphRun(
            new Job(
                    new Settings().set(Setting.GOAL, "crossings").set(Setting.TIME_LIMIT, 60.0),
                    () -> !states.isEmpty(),
                    status -> {})
                .layingOut(true))
        .postingTo(board, this::look)
        .run(Gate.of(model));
    assertThat(states.get(0).verdict).startsWith("Searching: 2,025 crossings");
    assertThat(look().verdict)
        .startsWith("2,025 crossings on 2 pages, down from 5,985 on one page in the given order.");
    assertThat(look().edition).isEqualTo(states.get(0).edition);
  }

  @Test
  void findsWhatLiesUnderTheMouseAndWhatADeletedEdgeWouldCross() {
    model = Graphs.of("1-4 2-5 2-6 3-6");
    Graphs.node(model, "4").setLabel("Émile");
    run(new Settings().set(Setting.GOAL, "delete").set(Setting.PAGES, 1));
    Book book = look().book.orElseThrow();
    int emile = NodeSearch.matches(book, "emi")[0];
    Picture picture =
        Rendering.fitted(
                book, new ViewOptions(ViewOptions.Form.LINE, Set.of(), Color.WHITE), 800, 600, 1)
            .picture;
    assertThat(picture.scene.subjectAt(picture.plot.at(emile), 3)).isEqualTo(Subject.node(emile));
    Focus focus = new Focus(book, Subject.edge(0));
    assertThat(focus.text).isEqualTo("1 – Émile is deleted; it would cross 2 edges (2 on page 1).");
    assertThat(picture.lit(focus).markCount()).isGreaterThan(3);
  }

  @Test
  void underAFilterEveryCountIsOfWhatIsShownAndTheSpineStaysWhereItWas() {
    run(new Settings().set(Setting.GOAL, "crossings").set(Setting.PAGES, 1));
    ViewOptions choice = new ViewOptions(ViewOptions.Form.LINE, Set.of(), Color.WHITE);
    Rendering before = Rendering.fitted(look().book.orElseThrow(), choice, 800, 600, 1);
    GraphView view = model.copyView(model.getGraph().getView());
    model.getGraph(view).removeNode(Graphs.node(model, "6"));
    model.setVisibleView(view);
    Book book = look().book.orElseThrow();
    assertThat(book.text().contents(1)).isEqualTo("10 edges, 5 crossings");
    assertThat(look().verdict)
        .startsWith("Shown: 1 page with 5 crossings. The whole run: 15 crossings");
    assertThat(
            Picture.of(book, Arrangement.ARCS, Medium.file()).scene.texts().map(text -> text.text))
        .contains("Page 1: 10 edges, 5 crossings");
    Rendering after = Rendering.fitted(book, choice, 800, 600, 1);
    assertThat(after.viewport.toScreen().transform(after.picture.plot.at(1), null))
        .isEqualTo(before.viewport.toScreen().transform(before.picture.plot.at(1), null));
  }
}
