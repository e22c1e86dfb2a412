/** An immutable copy of a graph. */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.network;
