package org.bookembed.solver.internal.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.bookembed.solver.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The state of a whole run: a division of the problem into {@link Part}s and their totals. Values
 * add up, except for page counts, where the largest part decides.
 */
public final class Ledger {
  /**
   * Hears of every better value or bound. An infinite value is no drawing, and an infinite bound
   * proves that there is none.
   */
  public interface Listener {
    void progress(double value, double bound, Supplier<Answer> best);

    /** Returns whether the search may end, for reasons that the ledger does not know. */
    default boolean hasEnough() {
      return false;
    }
  }

  /** Turns the best assignments of the parts, in the order of their adding, into one answer. */
  public interface Assembler {
    Answer assemble(List<int[]> assignments, double bound, String method);
  }

  private final Problem problem;
  private final Listener listener;
  private final boolean largestDecides;
  private final List<Part> parts = new ArrayList<>();
  private BigDecimal upperSum = BigDecimal.ZERO;
  private BigDecimal lowerSum = BigDecimal.ZERO;
  private @Nullable Assembler assembler;
  private long valueSum;
  private long boundSum;
  private double reportedValue = Double.POSITIVE_INFINITY;
  private double reportedBound;
  private volatile long sharedBound;
  private volatile boolean decided;

  /** Creates a ledger without parts. */
  public Ledger(Problem problem, Listener listener) {
    this.problem = problem;
    this.listener = listener;
    largestDecides = problem.pageLimit() == 0;
  }

  /**
   * Divides the problem into parts. Nothing is reported until {@code addParts} is through.
   *
   * @param fixed a cost that every drawing has beside that of the parts
   * @param addParts calls {@link #add} for each part
   */
  public void open(long fixed, Runnable addParts, Assembler how) {
    open(fixed, Units.WHOLE, addParts, how);
  }

  /** Like the other, with a fixed cost in these units. */
  public synchronized void open(long fixed, Units units, Runnable addParts, Assembler how) {
    changed(units, fixed, fixed, 0);
    addParts.run();
    assembler = how;
    changed(Units.WHOLE, 0, 0, fixed);
  }

  /** Adds a part with its first assignment. */
  public synchronized Part add(int[] first, long value, String method) {
    return add(new Part(this, first, value, method));
  }

  /** Adds a part that was made for this ledger. */
  public synchronized <P extends Part> P add(P part) {
    return add(part, Units.WHOLE);
  }

  /** Adds a part whose values are in these units. */
  public synchronized <P extends Part> P add(P part, Units units) {
    parts.add(part);
    part.units = units;
    upperSum = upperSum.add(units.slack());
    changed(units, part.value(), 0, 0);
    return part;
  }

  long sharedBound() {
    return sharedBound;
  }

  /** Returns whether the bounds have met or the budget is decided. */
  public boolean isDecided() {
    return decided || listener.hasEnough();
  }

  synchronized void changed(Units units, long valueChange, long boundChange, long partBound) {
    upperSum = upperSum.add(units.times(valueChange));
    lowerSum = lowerSum.add(units.atLeast(boundChange));
    valueSum += valueChange;
    boundSum += boundChange;
    if (largestDecides) {
      sharedBound = Math.max(sharedBound, partBound);
    }
    if (assembler == null) {
      return;
    }
    long value = largestDecides ? sharedBound : valueSum;
    for (int i = 0; largestDecides && i < parts.size(); i++) {
      value = Math.max(value, parts.get(i).value());
    }
    double upper =
        value >= Part.NO_DRAWING
            ? Double.POSITIVE_INFINITY
            : largestDecides ? (double) value : upperSum.doubleValue();
    double lower = bound();
    decided =
        value <= (largestDecides ? sharedBound : boundSum)
            || Answer.decide(problem, upper, lower).isPresent();
    if (upper < reportedValue || lower > reportedBound) {
      reportedValue = Math.min(reportedValue, upper);
      reportedBound = Math.max(reportedBound, lower);
      listener.progress(reportedValue, reportedBound, this::answer);
    }
  }

  private double bound() {
    return (largestDecides ? sharedBound : boundSum) >= Part.NO_DRAWING
        ? Double.POSITIVE_INFINITY
        : largestDecides ? (double) sharedBound : lowerSum.doubleValue();
  }

  /** Returns whether every part has a drawing. */
  public synchronized boolean hasDrawing() {
    return parts.stream().allMatch(Part::hasDrawing);
  }

  /** Returns the best value so far, or infinity. */
  public synchronized double value() {
    return reportedValue;
  }

  /** Assembles the best answer so far, without holding up the engines. */
  public Answer answer() {
    List<int[]> assignments = new ArrayList<>();
    Assembler how;
    double bound;
    String method = "first-fit";
    synchronized (this) {
      how = Objects.requireNonNull(assembler);
      bound = bound();
      int largest = -1;
      for (Part part : parts) {
        assignments.add(part.best());
        if (part.best().length > largest) {
          largest = part.best().length;
          method = part.method();
        }
      }
    }
    return how.assemble(assignments, bound, method);
  }
}
