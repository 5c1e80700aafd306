/** Talks to a running Gham over HTTP. */
@NullMarked
package org.gham.cli.client;

import org.jspecify.annotations.NullMarked;
