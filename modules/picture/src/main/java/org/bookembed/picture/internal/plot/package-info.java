/** Turns a book into the marks of its plot, for a given length of the spine. */
package org.bookembed.picture.internal.plot;
