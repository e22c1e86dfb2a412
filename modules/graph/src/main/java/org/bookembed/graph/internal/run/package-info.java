/** One run from graph to columns, and the words for its result. */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.run;
