/** Reduces and splits a problem, says which engines work on each part, and joins the results. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.plan;
