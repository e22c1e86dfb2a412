/** Our own searches, bounds and exact methods for the pages of a fixed order. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.engine.book;
