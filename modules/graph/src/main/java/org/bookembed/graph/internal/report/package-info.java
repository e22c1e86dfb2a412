/** The report on a run, as HTML. */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.report;
