/**
 * Lower bounds for dealing items to groups when pairs have prices, which books and tracks share.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.engine.pairs;
