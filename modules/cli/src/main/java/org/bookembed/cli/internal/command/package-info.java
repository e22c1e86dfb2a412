/** The commands and their options, and what they print. */
@org.jspecify.annotations.NullMarked
package org.bookembed.cli.internal.command;
