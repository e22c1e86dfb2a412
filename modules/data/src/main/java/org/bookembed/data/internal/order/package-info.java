/** Reads the values of an order column as numbers, dates or text, and ranks them. */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.order;
