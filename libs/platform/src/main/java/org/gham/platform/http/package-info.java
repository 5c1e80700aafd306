/** What every route shares: problem bodies and the checks of parameters. */
@NullMarked
package org.gham.platform.http;

import org.jspecify.annotations.NullMarked;
