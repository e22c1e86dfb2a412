/** Runs Gephi's Toolkit without a display, and opens and saves its projects. */
@org.jspecify.annotations.NullMarked
package org.bookembed.cli.internal.gephi;
