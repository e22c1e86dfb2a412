/** What a user can set, and the problem that this asks for. */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.settings;
