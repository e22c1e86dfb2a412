/** Arrays, laziness and the metering of work, with no notion of a graph. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.base;
