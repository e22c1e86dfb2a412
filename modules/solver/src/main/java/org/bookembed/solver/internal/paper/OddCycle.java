package org.bookembed.solver.internal.paper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Fewest deletions for two crossing-free pages, exactly: an odd cycle transversal of the conflict
 * graph by iterative compression.
 *
 * <p>Precondition: no weights. Arcs are added one by one. When the k deletions so far and the new
 * arc are all needed, each of these is tried as deleted, on page 1 and on page 2, and a minimum
 * vertex cut mends the rest; the flow grows along the search and prunes it. O(3^k k m³ / 64) time
 * at worst, O(m²) bits. Source: Reed, Smith and Vetta, with Hüffner's refinements.
 */
public final class OddCycle {
  private final BookPart part;
  private final Meter meter;
  private final BitSet[] conflicts;
  private final int[] page;
  private final BitSet[] onPage = {new BitSet(), new BitSet()};
  private final List<Integer> deleted = new ArrayList<>();

  /** Returns whether the problem is this one, with few enough deletions for a try. */
  public static boolean isInReach(BookPart part, Run run) {
    return part.pages == 2 && part.allowed == 0 && part.hasFewDeletions();
  }

  /** Builds the conflict graph. */
  public OddCycle(BookPart part, Meter meter) {
    this.part = part;
    this.meter = meter;
    conflicts = part.arcs.conflictMatrix(meter);
    page = Ints.filled(part.arcs.size, -1);
  }

  /** Closes the part. The optimum of the arcs added so far is a bound on the way. */
  public void solve() {
    // Arcs that the best known drawing keeps come first: they never need a compression.
    int[] known = part.best();
    for (int e = 0; e < page.length; e++) {
      put(e, known[e]);
    }
    for (int e :
        Ints.sorted(Ints.where(page.length, f -> known[f] < 0), f -> conflicts[f].cardinality())) {
      deleted.add(e);
      compress();
      part.raise(deleted.size(), Algorithm.ODD_CYCLE.id());
    }
    part.close(page, Algorithm.ODD_CYCLE.id());
  }

  private void put(int e, int q) {
    page[e] = q;
    onPage[0].set(e, q == 0);
    onPage[1].set(e, q == 1);
  }

  /**
   * Saves one deletion if it can be saved. The newest arc must then stay, on page 1 by symmetry.
   */
  private void compress() {
    BitSet rest = (BitSet) onPage[0].clone();
    rest.or(onPage[1]);
    int[] choice = Ints.filled(deleted.size(), -1);
    VertexCut cut =
        place(choice.length - 1, 0, choice, new VertexCut(conflicts, rest), choice.length - 1);
    if (cut == null) {
      return;
    }
    List<Integer> before = new ArrayList<>(deleted);
    deleted.clear();
    for (int e = rest.nextSetBit(0); e >= 0; e = rest.nextSetBit(e + 1)) {
      put(e, cut.isCut(e) ? -1 : cut.isOnSourceSide(e) ? 1 - page[e] : page[e]);
      if (page[e] < 0) {
        deleted.add(e);
      }
    }
    for (int i = 0; i < choice.length; i++) {
      put(before.get(i), choice[i]);
      if (choice[i] < 0) {
        deleted.add(before.get(i));
      }
    }
  }

  private @Nullable VertexCut search(int i, int[] choice, VertexCut cut, int budget) {
    if (i < 0) {
      return cut;
    }
    for (int q = 0; q < 2; q++) {
      VertexCut found = place(i, q, choice, cut, budget);
      if (found != null) {
        return found;
      }
    }
    choice[i] = -1;
    return cut.size() < budget ? search(i - 1, choice, cut, budget - 1) : null;
  }

  private @Nullable VertexCut place(int i, int q, int[] choice, VertexCut cut, int budget) {
    BitSet crossing = conflicts[deleted.get(i)];
    for (int j = i + 1; j < choice.length; j++) {
      if (choice[j] == q && crossing.get(deleted.get(j))) {
        return null;
      }
    }
    choice[i] = q;
    // Its neighbours on the same page must change pages; those on the other page must not.
    VertexCut grown = cut.withTerminals(crossing, onPage[q], onPage[1 - q]);
    return grown.maximise(budget, meter) ? search(i - 1, choice, grown, budget) : null;
  }
}
