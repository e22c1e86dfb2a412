/**
 * The algorithms of "Eliminating Crossings in Ordered Graphs"; docs/algorithms.md maps its results
 * to these classes.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.paper;
