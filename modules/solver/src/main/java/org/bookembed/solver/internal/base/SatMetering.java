package org.bookembed.solver.internal.base;

import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/** Charges each conflict of a SAT solver to a meter, which is also how its search is stopped. */
public final class SatMetering extends SearchListenerAdapter<ISolverService> {
  private static final long serialVersionUID = 1;
  private final transient Meter meter;
  private final long work;

  /** Takes the work of one conflict. */
  public SatMetering(Meter meter, long work) {
    this.meter = meter;
    this.work = work;
  }

  @Override
  public void conflictFound(IConstr conflict, int level, int trail) {
    meter.charge(work);
  }
}
