/** Draws a book on any surface, without a notion of Gephi's graph. */
@org.jspecify.annotations.NullMarked
package org.bookembed.picture.internal.draw;
