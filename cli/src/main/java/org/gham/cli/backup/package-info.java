/** Copies the two topics from which all else follows into a file, and back. */
@NullMarked
package org.gham.cli.backup;

import org.jspecify.annotations.NullMarked;
