/** The palette, the icon and the web page's parts. */
@org.jspecify.annotations.NullMarked
package org.bookembed.picture.internal;
