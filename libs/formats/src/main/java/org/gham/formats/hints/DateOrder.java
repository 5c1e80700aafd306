package org.gham.formats.hints;

/** The order of the parts of a date such as 01/02/13. A year of four digits at the front needs no hint. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
