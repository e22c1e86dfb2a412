/** Turns the columns of a network into a book to draw. */
@org.jspecify.annotations.NullMarked
package org.bookembed.picture.internal.source;
