/** Our own searches, bounds and exact methods for tracks. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.engine.tracks;
