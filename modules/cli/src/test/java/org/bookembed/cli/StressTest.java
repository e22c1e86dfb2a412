package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.plugin.internal.layout.BookLayout;
import org.bookembed.plugin.internal.layout.CircleLayout;
import org.bookembed.plugin.internal.statistics.BookStatistic;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.IntervalIntegerMap;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

/** Runs everything that reads or writes the graph while Gephi's other threads do their worst. */
class StressTest {
  private static final int NODES = 120;
  private static final int ROUNDS = 12;

  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private final AtomicBoolean over = new AtomicBoolean();
  private final AtomicInteger whole = new AtomicInteger();

  private static GraphModel fill(Workspace workspace, Random random) {
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    Column year = model.getNodeTable().addColumn("year", Integer.class);
    Column rank = model.getNodeTable().addColumn("rank", IntervalIntegerMap.class);
    Node[] nodes = new Node[NODES];
    for (int v = 0; v < NODES; v++) {
      nodes[v] = model.factory().newNode("" + v);
      model.getGraph().addNode(nodes[v]);
      nodes[v].setAttribute(year, v * 100 / NODES);
      nodes[v].setAttribute(rank, v, new Interval(0, 0));
      nodes[v].setAttribute(rank, -v, new Interval(1, 1));
    }
    for (int e = 0; e < 2 * NODES; e++) {
      model
          .getGraph()
          .addEdge(
              model
                  .factory()
                  .newEdge(nodes[random.nextInt(NODES)], nodes[random.nextInt(NODES)], true));
    }
    return model;
  }

  private Thread repeat(String name, long seed, int pauseMillis, Consumer<Random> step) {
    Thread thread =
        new Thread(
            () -> {
              Random random = new Random(seed);
              try {
                while (!over.get()) {
                  step.accept(random);
                  Thread.sleep(random.nextInt(pauseMillis + 1));
                }
              } catch (Throwable failure) {
                failures.add(failure);
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /**
   * What a filter and the Timeline do: a new view under the graph's lock, and the end of the old
   * one.
   */
  private static void filter(GraphModel model, Random random) {
    GraphView old = model.getVisibleView();
    GraphView view;
    Graph graph = model.getGraph();
    graph.writeLock();
    try {
      view = model.copyView(graph.getView());
      Arrays.stream(graph.getNodes().toArray())
          .filter(node -> random.nextInt(8) == 0)
          .forEach(model.getGraph(view)::removeNode);
      double time = random.nextInt(2);
      model.setTimeInterval(view, new Interval(time, time));
    } finally {
      graph.writeUnlock();
    }
    model.setVisibleView(view);
    if (!old.isMainView()) {
      model.destroyView(old);
    }
  }

  private static void layOut(GraphModel model, Random random) {
    Layout layout =
        random.nextBoolean()
            ? new BookLayout.Builder().buildLayout()
            : new CircleLayout.Builder().buildLayout();
    layout.setGraphModel(model);
    for (LayoutProperty property : layout.getProperties()) {
      Object value =
          Map.of(
                  "bookembed.timeLimit",
                  0.02,
                  "bookembed.threads",
                  1,
                  "bookembed.order",
                  random.nextBoolean() ? "year" : "rank")
              .get(property.getCanonicalName());
      if (value != null) {
        set(property, value);
      }
    }
    layout.initAlgo();
    layout.goAlgo();
    layout.endAlgo();
  }

  @SuppressWarnings("unchecked")
  private static void set(LayoutProperty property, Object value) {
    assertThatCode(() -> property.getProperty().setValue(value)).doesNotThrowAnyException();
  }

  /** Whatever is in the columns at any moment is one run's result, less the nodes removed since. */
  private void check(Network network) {
    assertThat(
            Stream.of(
                    BookColumns.POSITION,
                    BookColumns.PAGE,
                    BookColumns.CROSSINGS,
                    BookColumns.DELETED)
                .map(column -> column.in(network).isPresent())
                .distinct())
        .hasSize(1);
    DrawingColumns.read(network)
        .ifPresent(
            book -> {
              assertThat(Arrays.stream(book.placed).map(v -> book.position[v]))
                  .doesNotHaveDuplicates();
              int[] edges = book.placedEdges(network.edges.all());
              assertThat(Arrays.stream(edges)).allMatch(e -> book.page[e] > 0);
              assertThat(book.edges().length).isEqualTo(edges.length);
              if (!book.hasGaps() && RunRecord.in(network).orElseThrow().fits()) {
                whole.incrementAndGet();
              }
              Picture.of(BookSource.visible(network), Arrangement.ARCS, Medium.file());
            });
  }

  private List<Thread> disturb(GraphModel model, int seed) {
    Table table = model.getNodeTable();
    Object gephisOwn = new Object();
    return List.of(
        repeat("layout", seed, 3, random -> layOut(model, random)),
        repeat(
            "statistic",
            seed + 1,
            20,
            random -> {
              BookStatistic statistic = new BookStatistic();
              statistic.setSettings(
                  new Settings().set(Setting.TIME_LIMIT, 0.02).set(Setting.THREADS, 1));
              statistic.execute(model);
              assertThat(statistic.getReport()).doesNotContain("Please report");
            }),
        repeat("window", seed + 2, 5, random -> check(Gate.of(model).read().network)),
        // Gephi's filters and its Data Laboratory can hang each other without us, so they take
        // turns.
        repeat(
            "filter",
            seed + 3,
            5,
            random -> {
              synchronized (gephisOwn) {
                filter(model, random);
              }
            }),
        repeat(
            "laboratory",
            seed + 4,
            5,
            random -> {
              synchronized (gephisOwn) {
                table.removeColumn(table.addColumn("scratch", String.class));
                if (random.nextInt(40) == 0) {
                  model.getGraph().removeNode(model.getGraph().getNodes().toArray()[0]);
                }
                if (random.nextInt(150) == 0 && table.hasColumn("year")) {
                  table.removeColumn("year");
                }
              }
            }));
  }

  @Test
  void nothingHangsFailsOrIsHalfWritten() throws Exception {
    Toolkit.prepare();
    ProjectController projects = Toolkit.projects();
    projects.closeCurrentProject();
    projects.newProject();
    Handler trap =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord entry) {
            Optional.ofNullable(entry.getThrown()).ifPresent(failures::add);
          }
        };
    Logger.getLogger("").addHandler(trap);
    try {
      for (int round = 0; round < ROUNDS; round++) {
        round(projects, round);
      }
    } finally {
      Logger.getLogger("").removeHandler(trap);
    }
    assertThat(failures).isEmpty();
    assertThat(whole.get()).isPositive();
  }

  private void round(ProjectController projects, int round) throws InterruptedException {
    Workspace other = projects.getCurrentWorkspace();
    Workspace workspace = projects.openNewWorkspace();
    over.set(false);
    List<Thread> threads = disturb(fill(workspace, new Random(round)), 10 * round);
    for (int step = 0; step < 6; step++) {
      Thread.sleep(50);
      projects.openWorkspace(step % 2 == 0 ? other : workspace);
    }
    while (whole.get() == 0 && failures.isEmpty() && threads.stream().allMatch(Thread::isAlive)) {
      Thread.sleep(10);
    }
    projects.deleteWorkspace(workspace);
    Thread.sleep(50);
    over.set(true);
    for (Thread thread : threads) {
      thread.join(60_000);
      assertThat(thread.isAlive())
          .as(() -> thread.getName() + " hangs at " + Arrays.toString(thread.getStackTrace()))
          .isFalse();
    }
  }

  @Test
  void aRunIsWrittenForTheNodesThatItStartedWith() {
    Toolkit.prepare();
    Toolkit.projects().closeCurrentProject();
    Toolkit.projects().newProject();
    Random random = new Random(1);
    GraphModel model = fill(Toolkit.projects().getCurrentWorkspace(), random);
    filter(model, random);
    Node[] started = model.getGraphVisible().getNodes().toArray();
    AtomicInteger ticks = new AtomicInteger();
    new GraphRun(
            new Job(
                    new Settings()
                        .set(Setting.GOAL, "crossings")
                        .set(Setting.PAGES, 3)
                        .set(Setting.ORDER, "rank")
                        .set(Setting.TIME_LIMIT, 3600.0)
                        .set(Setting.SETTLE, false),
                    () -> ticks.get() > 1,
                    status -> {
                      filter(model, random);
                      ticks.incrementAndGet();
                    })
                .layingOut(true))
        .run(Gate.of(model));
    assertThat(ticks.get()).isPositive();
    assertThat(model.getGraph().getNodes().toArray())
        .filteredOn(node -> node.getAttribute("book_position") != null)
        .containsExactlyInAnyOrder(started);
  }
}
