package org.arboretum.cli.commands;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A subcommand about the objects of the size that its first argument gives, or a class of them. */
abstract class SizedCommand extends OrderCommand {
    @Parameters(index = "0", paramLabel = "N", description = "The number of nodes or elements.")
    int n;

    @Mixin
    WhereOption where = new WhereOption();

    @Override
    final boolean acceptSize(int size) {
        n = size;
        return true;
    }
}
