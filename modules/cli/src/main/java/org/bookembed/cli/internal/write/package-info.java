/** Writes graph files. */
@org.jspecify.annotations.NullMarked
package org.bookembed.cli.internal.write;
