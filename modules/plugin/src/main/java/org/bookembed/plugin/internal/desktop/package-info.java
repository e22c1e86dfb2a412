/** Tells and shows the result of a layout in Gephi's desktop. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.desktop;
