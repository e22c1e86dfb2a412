/** The entries of Gephi's Layout panel. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.layout;
