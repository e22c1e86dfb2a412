package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.NotApplicableException;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.model.tracks.FewestTracks;
import org.bookembed.solver.internal.paper.TrackSubsetDp;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;
import org.bookembed.solver.internal.run.Units;

/** Runs a track problem: splits the free nodes into parts, has them solved and joins their rows. */
public final class TrackSearch {
  private static final String COLOURING = "interval-colouring";

  private final Problem problem;
  private final OrderedGraph graph;
  private final Run run;
  private final Ledger ledger;
  private final int tracks;
  private final int[] linking;
  private final WeightScaling weighing;
  private final Units units;
  private final Start start;
  private final Fans all;
  private final FewestTracks fewest;
  private final List<Fans> groups = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();

  /** For each fan that the parts were cut from, the fans of {@code all} that it stands for. */
  private int[][] members;

  /** Takes the edges between the spine and the free nodes as fans. */
  public TrackSearch(Problem problem, Run run, Ledger ledger, Start start) {
    this.start = start;
    this.problem = problem;
    this.run = run;
    this.ledger = ledger;
    OrderedGraph given = problem.graph();
    graph = given;
    tracks = problem.pageLimit();
    linking =
        Ints.where(
            given.edgeCount(),
            e -> problem.onSpine(given.left(e)) != problem.onSpine(given.right(e)));
    WeightScaling weights =
        new WeightScaling(problem, () -> List.of(Ints.range(given.edgeCount())));
    weighing = weights;
    units = linking.length == 0 ? Units.WHOLE : weights.units(linking[0]);
    int[] counting = Ints.filter(linking, e -> weights.count[e] > 0);
    all =
        Fans.of(
            Ints.map(counting, e -> end(problem, e, false)),
            Ints.map(counting, e -> end(problem, e, true)),
            i -> (int) weights.count[counting[i]]);
    fewest = new FewestTracks(all);
    members = Ints.groups(Ints.range(all.size), all.size);
  }

  private static int end(Problem problem, int e, boolean onSpine) {
    int left = problem.graph().left(e);
    return problem.onSpine(left) == onSpine ? left : problem.graph().right(e);
  }

  /** Leaves the result in the ledger. */
  public void solve() {
    boolean auto = run.algorithm() == Algorithm.AUTO;
    int atLeast =
        tracks == 0 && IntStream.range(0, graph.nodeCount()).anyMatch(v -> !problem.onSpine(v))
            ? 1
            : 0;
    if (auto && (tracks == 0 || fewest.count() <= tracks)) {
      groups.add(all.subset(Ints.range(all.size)));
      int value = tracks == 0 ? fewest.count() : 0;
      ledger.open(
          Math.max(atLeast, value),
          () -> ledger.add(new Part(ledger, fewest.layout, value, COLOURING), units),
          this::assemble);
      return;
    }
    if (auto && tracks == 1) {
      members = TrackSplit.twins(all);
      Fans merged =
          all.subset(
              Ints.of(members.length, i -> members[i][0]),
              Ints.of(members.length, i -> members[i].length));
      TrackSplit.strongComponents(merged, run.meter(), run.work() / 5)
          .forEach(group -> groups.add(merged.subset(group)));
    } else {
      TrackSplit.stretches(all).forEach(group -> groups.add(all.subset(group)));
    }
    if (!auto) {
      checkNamed();
    }
    List<int[]> first = groups.stream().map(this::firstLayout).collect(Collectors.toList());
    long[] values =
        IntStream.range(0, groups.size())
            .mapToLong(
                i ->
                    tracks == 0
                        ? groups.get(i).lines(first.get(i)).length
                        : groups.get(i).crossings(first.get(i)))
            .toArray();
    long fixed = tracks == 0 ? atLeast : all.crossings(join(first)) - Arrays.stream(values).sum();
    ledger.open(
        fixed,
        units,
        () ->
            IntStream.range(0, values.length)
                .forEach(
                    i ->
                        parts.add(
                            ledger.add(
                                new Part(ledger, first.get(i), values[i], "barycentre"), units))),
        this::assemble);
    Scheduler scheduler = new Scheduler(run);
    TrackStrategy strategy = new TrackStrategy(tracks, run, scheduler);
    Meter meter = run.meter();
    for (int i = 0; i < parts.size(); i++) {
      Fans fans = groups.get(i);
      Part part = parts.get(i);
      if (auto) {
        resume(fans, part);
        strategy.plan(fans, part, Run.memory(fans.size, members.length));
      } else if (!part.isClosed() && !run.isOver()) {
        meter.attempt(Long.MAX_VALUE, () -> strategy.subsetDp(fans, part, meter));
      }
    }
    scheduler.run();
  }

  private void resume(Fans fans, Part part) {
    if (!start.isEmpty()) {
      int[] node = Ints.of(fans.size, x -> all.origin[members[fans.origin[x]][0]]);
      int[] order = Ints.order(fans.size, x -> start.position(node[x]));
      int[] layout =
          tracks == 1
              ? order
              : Fans.layout(order, Ints.map(node, v -> Math.floorMod(start.track(v) - 1, tracks)));
      part.offer(layout, fans.crossings(layout), "barycentre");
    }
  }

  private void checkNamed() {
    if (run.algorithm() != Algorithm.SUBSET_DP) {
      throw new NotApplicableException(run.algorithm(), "draws books, not tracks");
    }
    int largest = groups.stream().mapToInt(fans -> fans.size).max().orElse(0);
    if (!TrackSubsetDp.fits(largest, tracks == 0 ? largest : tracks, (double) Run.memory())) {
      throw new NotApplicableException(
          run.algorithm(), "cannot fit " + largest + " overlapping free nodes in memory");
    }
  }

  private int[] firstLayout(Fans fans) {
    if (tracks == 1) {
      return fans.centred();
    }
    FewestTracks free = new FewestTracks(fans);
    if (tracks == 0 || free.count() <= tracks) {
      return free.layout;
    }
    return Fans.layout(
        fans.centred(), Ints.of(fans.size, x -> free.layout[fans.size + x] % tracks));
  }

  /** Returns the layout of all fans that has the layouts of the parts side by side. */
  private int[] join(List<int[]> layouts) {
    int[] joined = new int[2 * all.size];
    int slot = 0;
    for (int i = 0; i < groups.size(); i++) {
      int[][] lines = groups.get(i).lines(layouts.get(i));
      for (int t = 0; t < lines.length; t++) {
        for (int x : lines[t]) {
          for (int fan : members[groups.get(i).origin[x]]) {
            joined[slot++] = fan;
            joined[all.size + fan] = t;
          }
        }
      }
    }
    return joined;
  }

  private Answer assemble(List<int[]> layouts, double bound, String method) {
    int[] layout = join(layouts);
    int[] track = new int[graph.nodeCount()];
    int[] position = new int[graph.nodeCount()];
    int[] length = new int[all.size + 2];
    for (int i = 0; i < all.size; i++) {
      int v = all.origin[layout[i]];
      track[v] = layout[all.size + layout[i]] + 1;
      position[v] = ++length[track[v]];
    }
    for (int v = 0; v < track.length; v++) {
      if (track[v] == 0) {
        // Free nodes without edges go to the end of a track that is in use anyway.
        track[v] = problem.onSpine(v) ? 0 : all.size == 0 ? 1 : track[all.origin[0]];
        position[v] = ++length[track[v]];
      }
    }
    int[] page = new int[graph.edgeCount()];
    for (int e : linking) {
      page[e] = track[end(problem, e, false)];
    }
    Drawing drawing = Drawing.numbered(problem, page, track, position);
    double value =
        tracks == 0 ? Ints.max(track) : weighing.crossings(drawing, () -> all.crossings(layout));
    int[] witness =
        tracks == 0 && fewest.count() > 1
            ? Ints.map(fewest.witness, x -> all.origin[x])
            : new int[0];
    return new Answer(
        drawing,
        value,
        weighing.bound(bound, value),
        run.algorithm() == Algorithm.AUTO ? method : run.algorithm().id(),
        witness);
  }
}
