/** The only package that reads, locks or changes Gephi's graph. {@link Gate} has the lock order. */
@org.jspecify.annotations.NullMarked
package org.bookembed.graph.internal.gate;
