/** The free nodes of a track drawing, and their crossings. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.model.tracks;
