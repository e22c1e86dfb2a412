/**
 * Marks as data: the lines, shapes and texts of a finished picture, and the fonts that measure
 * them.
 */
package org.bookembed.picture.internal.mark;
