/** Between the records of the science and the values of the topics. */
@NullMarked
package org.gham.platform.mapping;

import org.jspecify.annotations.NullMarked;
