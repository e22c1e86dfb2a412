/** Writes pictures and web pages to files. */
@org.jspecify.annotations.NullMarked
package org.bookembed.picture.internal.export;
