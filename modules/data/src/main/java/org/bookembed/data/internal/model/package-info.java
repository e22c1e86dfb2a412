/**
 * The plain model that every file is read into: nodes, edges and typed columns, with the one
 * reading of numbers, times and weights.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.model;
