/**
 * One call of the solver: its clock, its parts and their totals, the sharing of threads, and the
 * final check.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.run;
