package org.gham.formats.columns;

import org.jspecify.annotations.Nullable;

/**
 * What a header says of its column.
 *
 * @param unit null if it names none
 * @param certainty higher for a plainer name; of two columns for one field, the more certain is read
 * @param daily whether it says that each value covers a day
 * @param spot whether it says that each value is of one instant
 */
public record Meaning(Field field, @Nullable Unit unit, int certainty, boolean daily, boolean spot) {}
