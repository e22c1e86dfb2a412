package org.bookembed.plugin.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Container;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.Graphs;
import org.bookembed.plugin.internal.Swing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The figure's options as a user sets them in the window: stored, undone, and the same in what is
 * exported.
 */
class FigureInTheWindowTest {
  private final Desk desk = new Desk(Graphs.of("1-3 2-4 3-5 4-6 1-6 1-4 2-5 3-6"));

  @TempDir Path folder;

  @BeforeEach
  void solve() {
    desk.model.getNodeTable().addColumn("side", String.class);
    for (int v = 1; v <= 6; v++) {
      Graphs.node(desk.model, "" + v).setAttribute("side", v <= 3 ? "east" : "west");
      Graphs.node(desk.model, "" + v)
          .setLabel(List.of("Ann", "Émile", "Emil", "Dora", "Eve", "Finn").get(v - 1));
    }
    desk.run(new Settings().set(Setting.ORDER, "side"));
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private static void type(Container owner, FigureOption option, String text) {
    JTextField field = Swing.labelled(owner, option.title, JTextField.class);
    field.setText(text);
    field.postActionEvent();
  }

  private long marks(String role) {
    return desk.picture().scene.marks().filter(mark -> mark.role.contains(role)).count();
  }

  private List<String> listed() {
    JList<?> list =
        Swing.all(Swing.all(desk.panel, NodeList.class).findFirst().orElseThrow(), JList.class)
            .findFirst()
            .orElseThrow();
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(i -> list.getModel().getElementAt(i).toString())
        .collect(Collectors.toList());
  }

  @Test
  void theDialogSavesThePagesThatAreShownAtThePresetsSizeAndKeepsItsChoices() throws IOException {
    desk.keys("RIGHT");
    desk.await(() -> desk.picture().theme.medium.pages.equals(Set.of(3)));
    desk.inDialog =
        dialog -> {
          assertThat(Swing.button(dialog, "Two columns").isSelected()).isTrue();
          Swing.button(dialog, "One column").doClick(0);
          assertThat(Swing.button(dialog, "Two columns").isSelected()).isFalse();
          type(dialog, FigureOption.TITLE, "Six <people>");
          type(dialog, FigureOption.WIDTH, "wide");
          assertThat(Swing.all(dialog, JTextArea.class).map(JTextArea::getText))
              .anyMatch(text -> text.contains("such as 85mm"));
        };
    assertThat(desk.export(folder.resolve("a.svg")))
        .contains("width=\"85mm\"", "Six &lt;people&gt;", "edge page-3", "Showing 1 of 3 pages")
        .doesNotContain("edge page-1");
    desk.await(
        () -> FigureSpec.forExport(Gate.of(desk.model).read().network).has(FigureOption.TITLE));
    desk.awaitText("Wrote");
    assertThat(desk.spec()).as("nothing changes on the screen").isEqualTo(FigureSpec.EMPTY);
    desk.inDialog = dialog -> {};
    desk.await(
        () ->
            FigureSpec.forExport(desk.panel.shown().graph.orElseThrow().network)
                .has(FigureOption.TITLE));
    assertThat(desk.export(folder.resolve("a.html")))
        .contains("<title>Six &#60;people", "value=\"3\" checked", "value=\"1\">");
    assertThat(desk.export(folder.resolve("a.tex"))).contains("Six \\textless{}people");
  }

  @Test
  void aSelectionOrABandIsKeptAsTheHighlightAndUndone() throws IOException {
    desk.keys("N", "H");
    desk.await(() -> marks("highlight") == 3);
    assertThat(desk.export(folder.resolve("a.svg"))).contains("Highlighted: Ann.");
    desk.click(desk.find(Subject.group(4)), InputEvent.BUTTON1_DOWN_MASK);
    assertThat(desk.inOverview).hasSize(3);
    desk.keys("H");
    desk.await(
        () ->
            desk.spec().text(FigureOption.HIGHLIGHT).equals("side=west")
                && marks("highlight") == 7);
    desk.keys("control Z");
    desk.await(() -> marks("highlight") == 3);
  }

  @Test
  void aSearchListsAllMatchesAndANodeItsNeighboursEachAClickAway() {
    Desk.act(
        () ->
            Swing.all(desk.panel, Tools.class)
                .flatMap(tools -> Swing.all(tools, JTextField.class))
                .findFirst()
                .orElseThrow()
                .setText("emil"));
    desk.await(() -> listed().contains("2 matches"));
    assertThat(Desk.ask(this::listed))
        .containsExactly(
            "Emil",
            "side: east",
            "3 neighbours",
            "Ann (side east)",
            "Eve (side west)",
            "Finn (side west)",
            "2 matches",
            "Emil (side east)",
            "Émile (side east)");
    Desk.act(
        () -> {
          JList<?> list =
              Swing.all(
                      Swing.all(desk.panel, NodeList.class).findFirst().orElseThrow(), JList.class)
                  .findFirst()
                  .orElseThrow();
          list.setSelectedIndex(4);
          list.getActionForKeyStroke(KeyStroke.getKeyStroke("ENTER")).actionPerformed(null);
        });
    assertThat(desk.inOverview).containsExactly(Graphs.node(desk.model, "5"));
  }

  @Test
  void ribbonsShowNoCountOfCrossingsAndASelectionThatMatchesNothingIsRefused() {
    desk.press(FigureOption.BUNDLE.title);
    desk.await(
        () ->
            marks("ribbon") == 1 && desk.text().contains("For the single edges, not the ribbons"));
    assertThat(
            Desk.ask(
                () ->
                    Swing.all(desk.panel, PageList.class)
                        .findFirst()
                        .orElseThrow()
                        .getModel()
                        .getSize()))
        .isOne();
    Desk.act(() -> type(desk.panel, FigureOption.HIGHLIGHT, "side=north"));
    desk.awaitText("matches nothing. The values of \"side\" are: \"east\", \"west\".");
  }

  @Test
  void aNodeThatIsDraggedInARegionIsPinnedOnTheWholeSpine() {
    Desk.act(() -> type(desk.panel, FigureOption.REGION, "west..west"));
    desk.await(() -> desk.picture().book.nodes.size() == 3 && marks("stub") > 0);
    desk.drag(desk.find(Subject.node(0)), desk.find(Subject.node(2)), 0);
    desk.awaitText("Move \"Dora\"");
    assertThat(Graphs.node(desk.model, "4").getAttribute("book_pin")).isEqualTo(6);
  }

  @Test
  void anotherWorkspaceIsDrawnBelowAndOutlastsAnEdit() {
    desk.workspaces =
        Map.of(Gate.of(desk.model), "Now", Gate.of(Graphs.of("1-3 2-4 2-3 6-9")), "Then");
    CompareList list = Swing.all(desk.panel, CompareList.class).findFirst().orElseThrow();
    desk.await(() -> list.getItemCount() == 2);
    Desk.act(() -> list.setSelectedIndex(1));
    desk.awaitText("2 edges are shared; 6 only in Now, 1 only in Then.");
    assertThat(Desk.ask(desk::text)).contains("Only in Then, and left out with 1 edge: \"9\".");
    desk.keys("N", "END");
    desk.awaitText("Put \"Ann\" last");
    Picture picture = Desk.ask(desk::picture);
    double spine = picture.plot.at(0).getY();
    assertThat(picture.scene.marks(MarkGroup.EDGES).filter(mark -> mark.role.startsWith("edge")))
        .hasSize(11)
        .allMatch(
            mark ->
                mark.bounds.getCenterY() > spine
                    == picture.book.edges.get(mark.subject.edge).row < 0);
  }

  @Test
  void colouredNodesLeaveTheArcsTheirColoursInAnExport() throws IOException {
    Graphs.node(desk.model, "1").setColor(Color.RED);
    Graphs.node(desk.model, "2").setColor(Color.GREEN);
    desk.await(() -> desk.picture().scene.marks().anyMatch(mark -> mark.color.equals(Color.RED)));
    assertThat(desk.export(folder.resolve("a.svg")))
        .contains(Colors.hex(Branding.color(1)), Colors.hex(Branding.color(2)));
  }

  @Test
  void anExportThatRunsOutOfMemorySaysSo() {
    assertThat(
            Export.attempt(
                folder.resolve("a.png"),
                out -> {
                  throw new OutOfMemoryError();
                }))
        .contains("out of memory", "gephi.conf");
  }

  @Test
  void theWindowShowsTheShapeThatTheNodesLieInAndChangesBoth() {
    Supplier<Arrangement> lying =
        () ->
            DrawingColumns.read(Gate.of(desk.model).read().network)
                .flatMap(Places::found)
                .orElseThrow()
                .arrangement;
    desk.press("Circle");
    desk.await(() -> lying.get() == Arrangement.CIRCLE);
    desk.keys("control Z");
    desk.await(
        () -> lying.get() == Arrangement.ARCS && Swing.button(desk.panel, "Arcs").isSelected());
    desk.run(new Settings().set(Setting.SHAPE, "circle"));
    desk.await(() -> Swing.button(desk.panel, "Circle").isSelected());
  }

  @Test
  void aRunOutdatesTheReplyToAnEditAndClosingLetsGoOfOverview() {
    desk.keys("N", "alt RIGHT");
    desk.awaitText("Move \"Ann\"");
    desk.run(new Settings().set(Setting.ORDER, "side").set(Setting.PINS, false));
    desk.await(() -> !desk.text().contains("Move \"Ann\""));
    desk.keys("N");
    assertThat(desk.inOverview).hasSize(1);
    desk.close();
    assertThat(desk.inOverview).isEmpty();
  }
}
