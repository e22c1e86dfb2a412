/** What the user does to a book by hand, and its undoing. It knows nothing of Swing. */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.edit;
