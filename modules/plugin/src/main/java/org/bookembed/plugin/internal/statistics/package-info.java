/** The entry of Gephi's Statistics panel. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.statistics;
