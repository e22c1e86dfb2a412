/** Draws marks on the screen and into SVG, PDF, PNG, TikZ and the web page. */
package org.bookembed.picture.internal.output;
