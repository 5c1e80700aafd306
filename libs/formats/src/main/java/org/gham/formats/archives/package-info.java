/** Opens folders and archives into the files that they hold. */
@NullMarked
package org.gham.formats.archives;

import org.jspecify.annotations.NullMarked;
