/** Planarity, and orders that come from a drawing in the plane. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.engine.planar;
