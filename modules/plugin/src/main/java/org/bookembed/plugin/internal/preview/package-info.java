/** Draws books in Gephi's Preview. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.preview;
