/** Arcs over a spine, and the counting, listing and greedy placing of their crossings. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.model.book;
