/** Chooses, runs and reports the claims for {@code check}. */
package org.arboretum.cli.checking;
