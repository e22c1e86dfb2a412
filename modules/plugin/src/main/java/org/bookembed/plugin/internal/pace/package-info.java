/** Reads the files of the PACE 2024 challenge. */
@org.jspecify.annotations.NullMarked
package org.bookembed.plugin.internal.pace;
