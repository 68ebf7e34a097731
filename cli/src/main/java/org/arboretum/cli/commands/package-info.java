/** One class for each subcommand, and the options that they share. */
package org.arboretum.cli.commands;
