package org.gham.solar.weather;

/**
 * What a quality rule found in one value.
 *
 * @param rule the rule's name, such as {@code ABOVE_POTENTIAL}
 * @param value the value as it was read
 * @param withheld true if the value is kept out of every result; false if it is only marked
 * @param message the cause, in a sentence that gives the value
 */
public record Flag(String rule, Quantity quantity, double value, boolean withheld, String message) {}
