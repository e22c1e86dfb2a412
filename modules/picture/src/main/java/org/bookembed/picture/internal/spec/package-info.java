/**
 * The figure specification: everything that a user can say about a picture, as one stored value.
 */
package org.bookembed.picture.internal.spec;
