package org.bookembed.solver.internal.engine.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * A connected plane graph, filled up to a triangulation by further nodes, so that a triangle
 * separates only if it did before (Kainen and Overbay). Darts d and d ^ 1 are the two ways along
 * edge d / 2.
 */
final class Plane {
  final Net given;

  /** The given nodes and edges come first. */
  final Net net;

  /** The dart that follows each round its face. */
  final int[] successor;

  private final int[] head;
  private int nodes;
  private int darts;

  /** Takes a simple graph of three nodes or more, and the next dart round the tail of each. */
  Plane(Net given, int[] rotation, Meter meter) {
    this.given = given;
    meter.charge(600L * given.size);
    int[] after = Ints.inverse(rotation);
    int[] own = Ints.of(rotation.length, d -> d % 2 == 0 ? given.to[d / 2] : given.from[d / 2]);
    List<int[]> faces = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < own.length; first = seen.nextClearBit(first)) {
      int start = first;
      int[] face =
          IntStream.iterate(start, d -> d != start || !seen.get(d), d -> after[d ^ 1])
              .peek(seen::set)
              .toArray();
      faces.add(face);
    }
    int[][] later = later(given);
    int[] place = Ints.filled(given.nodes, -1);
    boolean[] plain = new boolean[faces.size()];
    int room = own.length;
    for (int f = 0; f < plain.length; f++) {
      int[] face = faces.get(f);
      plain[f] = isChordless(Ints.map(face, d -> own[d]), later, own, place);
      room += face.length == 3 ? 0 : (plain[f] ? 2 : 8) * face.length;
    }
    head = Arrays.copyOf(own, room);
    successor = new int[room];
    nodes = given.nodes;
    darts = own.length;
    for (int f = 0; f < plain.length; f++) {
      int[] face = faces.get(f);
      if (face.length == 3) {
        join(face[0], face[1], face[2]);
      } else {
        star(plain[f] ? face : ring(face));
      }
    }
    net =
        new Net(
            nodes,
            Ints.of(room / 2, e -> head[2 * e + 1]),
            Ints.of(room / 2, e -> head[2 * e]),
            new long[room / 2]);
  }

  /** Returns for each node its darts to those that are peeled after it: five at most. */
  static int[][] later(Net net) {
    int[] rank = Ints.inverse(net.peeling());
    return Ints.groups(
        Ints.of(
            2 * net.size,
            d ->
                (rank[net.from[d / 2]] < rank[net.to[d / 2]]) != (d % 2 == 0)
                    ? -1
                    : d % 2 == 0 ? net.from[d / 2] : net.to[d / 2]),
        net.nodes);
  }

  private static boolean isChordless(int[] cycle, int[][] later, int[] head, int[] place) {
    int distinct = 0;
    int edges = 0;
    for (int v : cycle) {
      distinct += place[v] < 0 ? 1 : 0;
      place[v] = 0;
    }
    for (int v : cycle) {
      for (int d : later[v]) {
        edges += place[head[d]] + 1;
      }
    }
    for (int v : cycle) {
      place[v] = -1;
    }
    return distinct == cycle.length && edges == distinct;
  }

  private int edge(int from, int to) {
    head[darts++] = to;
    head[darts++] = from;
    return darts - 2;
  }

  private void join(int a, int b, int c) {
    successor[a] = b;
    successor[b] = c;
    successor[c] = a;
  }

  private void star(int[] face) {
    int centre = nodes++;
    int[] spokes = Ints.map(face, d -> edge(head[d], centre));
    for (int i = 0; i < face.length; i++) {
      join(face[i], spokes[i], spokes[(i + face.length - 1) % face.length] ^ 1);
    }
  }

  /** Lines a face with a new node for each of its darts, and returns the face that is left. */
  private int[] ring(int[] face) {
    int first = nodes;
    int size = face.length;
    nodes += size;
    int[] up = Ints.of(size, i -> edge(head[face[i]], first + i));
    int[] down = Ints.of(size, i -> edge(first + i, head[face[i] ^ 1]));
    int[] along = Ints.of(size, i -> edge(first + i, first + (i + 1) % size));
    for (int i = 0; i < size; i++) {
      join(face[i], up[i], down[i]);
      join(up[i] ^ 1, down[(i + 1) % size] ^ 1, along[i] ^ 1);
    }
    return along;
  }

  int head(int dart) {
    return head[dart];
  }

  boolean isGiven(int dart) {
    return dart < 2 * given.size;
  }

  /** Returns the dart between two nodes, or -1. It costs the smaller degree. */
  int dart(int from, int to) {
    int v = net.degree(from) <= net.degree(to) ? from : to;
    for (int k = net.start[v]; k < net.start[v + 1]; k++) {
      if (net.neighbour[k] == from + to - v) {
        return 2 * net.edge[k] + (net.from[net.edge[k]] == from ? 0 : 1);
      }
    }
    return -1;
  }

  /**
   * Returns the next dart round the tail: across the dart's own face for a way of 1, and the other
   * for -1.
   */
  static int turn(int[] successor, int dart, int way) {
    return way > 0 ? successor[successor[dart]] ^ 1 : successor[dart ^ 1];
  }
}
