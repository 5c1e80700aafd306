/** The study command, and its tables as text, JSON and CSV. */
@NullMarked
package org.gham.cli.study;

import org.jspecify.annotations.NullMarked;
