/** What layouts and the statistic share in Gephi's desktop: Stop, notices and Overview. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.desktop;
