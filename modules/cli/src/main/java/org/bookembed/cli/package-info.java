/** The command line. Its commands, flags and JSON are the interface; its classes are not. */
@org.jspecify.annotations.NullMarked
package org.bookembed.cli;
