/**
 * What a picture shows, as data: nodes, edges, their colours and texts, and their places on the
 * lines.
 */
package org.bookembed.picture.internal.model;
