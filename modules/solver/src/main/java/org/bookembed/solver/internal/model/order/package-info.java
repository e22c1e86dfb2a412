/** Graphs whose nodes may move, and the orders that they allow. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.model.order;
