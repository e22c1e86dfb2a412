/** Says which figures suit a graph, and draws small trials of them. */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.advice;
