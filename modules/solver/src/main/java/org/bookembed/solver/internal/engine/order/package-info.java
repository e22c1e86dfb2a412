/** Our own searches, bounds and exact methods for an order that may change. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.engine.order;
