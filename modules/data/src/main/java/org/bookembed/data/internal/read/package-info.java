/** Reads graph files. */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.read;
