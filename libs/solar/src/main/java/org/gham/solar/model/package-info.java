/** The radiation models, and how each is fitted. */
@NullMarked
package org.gham.solar.model;

import org.jspecify.annotations.NullMarked;
