/**
 * Tables in text, workbooks and JSON, and their reading as edge lists, matrices and node tables.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.table;
