/**
 * Layered drawings, as a pipeline: reverse edges on cycles, assign layers, subdivide long edges,
 * and order each layer.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.layers;
