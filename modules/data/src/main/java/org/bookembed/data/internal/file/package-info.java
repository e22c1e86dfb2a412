/**
 * Bytes to text: compression, encodings, safe XML, and the guard that turns a failure into a
 * message.
 */
@org.jspecify.annotations.NullMarked
package org.bookembed.data.internal.file;
