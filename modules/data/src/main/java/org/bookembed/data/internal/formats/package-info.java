/**
 * Parsers of the formats that Gephi and the command line both open: PACE, RNA structures and
 * CoNLL-U.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.formats;
