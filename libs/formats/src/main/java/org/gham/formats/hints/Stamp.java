package org.gham.formats.hints;

/** Which end of its interval a row's time stands for. */
public enum Stamp {
    START,
    END
}
