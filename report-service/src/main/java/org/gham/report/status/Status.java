package org.gham.report.status;

import java.util.List;

/**
 * How far the services have come.
 *
 * @param settled whether all that was acknowledged before the question shows in every result
 * @param busy the services that have records to read or results to publish
 * @param lag about how many records they have yet to read
 */
public record Status(boolean settled, List<String> busy, long lag) {}
