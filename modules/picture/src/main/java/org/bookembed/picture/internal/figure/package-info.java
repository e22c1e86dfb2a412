/** Fits a plot to its sheet, with title, legend and caption. */
package org.bookembed.picture.internal.figure;
