/** The model service: calibrates each station and estimates its days. */
@NullMarked
package org.gham.model;

import org.jspecify.annotations.NullMarked;
