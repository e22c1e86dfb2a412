/** The report on a run, as HTML. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.report;
