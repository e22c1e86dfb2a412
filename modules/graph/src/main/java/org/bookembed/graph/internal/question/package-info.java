/** Turns a network and the settings into a problem, and a solution into columns. */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.question;
