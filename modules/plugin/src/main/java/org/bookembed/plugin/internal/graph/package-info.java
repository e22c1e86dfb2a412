/** Reads a problem from Gephi's graph, writes a solution into it, and reads a stored book back. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.graph;
