/**
 * From arguments, files and standard input to objects. {@link org.arboretum.cli.input.Input} is the way in, and {@code
 * Rows} holds the states that a file goes through. Four rules bind all of it:
 *
 * <ol>
 *   <li>The bytes alone decide, not when they arrive or where they come from.
 *   <li>The notation says where its object ends, and which {@code #} is its own.
 *   <li>Nothing is dropped or invented in silence.
 *   <li>Doubt gets a note; a wrong reading is refused.
 * </ol>
 */
package org.arboretum.cli.input;
