/** The entry point of the command. */
package org.arboretum.cli;
