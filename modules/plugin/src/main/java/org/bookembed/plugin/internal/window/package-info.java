/** The Book window. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.window;
