package org.gham.formats.receipt;

import java.util.List;
import org.gham.solar.weather.Observation;

/**
 * A record after the quality rules.
 *
 * @param problems one for each withheld value, with its file and line
 */
public record Checked(List<Observation> observations, List<Problem> problems) {}
