/** A plain formula for stack and queue layouts, and DRAT proofs of it. */
@org.jspecify.annotations.NullMarked
package org.bookembed.solver.internal.cnf;
