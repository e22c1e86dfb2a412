/**
 * The public API: build an {@link org.bookembed.solver.OrderedGraph}, state a {@link
 * org.bookembed.solver.Problem} and call {@link org.bookembed.solver.BookSolver#solve}. Packages
 * under {@code internal} may change in any release.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver;
