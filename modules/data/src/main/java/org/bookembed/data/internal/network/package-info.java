/** An immutable copy of a graph, and the book that its columns hold. */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.network;
