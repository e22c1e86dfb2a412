package org.bookembed.solver.internal.cnf;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/**
 * Writes each clause that Sat4j learns or forgets as a line of a DRAT proof, and charges conflicts
 * to a meter.
 */
public final class DratLog extends SearchListenerAdapter<ISolverService> {
  private static final long serialVersionUID = 1;
  private final transient Appendable out;
  private final transient Meter meter;

  public DratLog(Appendable out, Meter meter) {
    this.out = out;
    this.meter = meter;
  }

  /** Returns a clause as DIMACS and DRAT write it. */
  public static String line(int... clause) {
    StringBuilder text = new StringBuilder();
    for (int literal : clause) {
      text.append(literal).append(' ');
    }
    return text.append("0\n").toString();
  }

  private void write(String prefix, int... clause) {
    try {
      out.append(prefix).append(line(clause));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int[] literals(IConstr clause) {
    return Ints.of(clause.size(), i -> LiteralsUtils.toDimacs(clause.get(i)));
  }

  @Override
  public void learn(IConstr clause) {
    write("", literals(clause));
  }

  @Override
  public void learnUnit(int literal) {
    write("", literal);
  }

  @Override
  public void delete(IConstr clause) {
    write("d ", literals(clause));
  }

  @Override
  public void conflictFound(IConstr conflict, int level, int trail) {
    meter.charge(50_000);
  }
}
