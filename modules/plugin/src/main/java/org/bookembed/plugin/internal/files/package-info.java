/**
 * The entries in Gephi's File menu: one importer for the shared formats, and the export of
 * dot-bracket.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.files;
