/** The parts of Gephi beside ours: workspaces, Overview and the Data Laboratory. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.host;
