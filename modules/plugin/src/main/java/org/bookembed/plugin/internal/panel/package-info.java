/** What the panels of the layouts and of the statistic offer. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.panel;
