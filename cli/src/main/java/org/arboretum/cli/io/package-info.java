/** The standard streams: lines in, results out, and progress. */
package org.arboretum.cli.io;
