/**
 * Runs Book Embedding on a Gephi graph from a Java program. Start with {@link
 * org.bookembed.toolkit.Run}.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.toolkit;
