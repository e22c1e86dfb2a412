/**
 * Runs a job on Gephi's graph: shows the search there, writes the result, and tells whoever
 * watches.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.live;
