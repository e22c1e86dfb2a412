/** Words, colours and small helpers that every other package may use. */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal;
