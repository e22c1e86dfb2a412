/** Queue layouts: pages on which no edge lies strictly inside another. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.queues;
