/** A drawing of any kind, its columns, and what may be said of it. */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.drawing;
